package app.carded.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Json;
import app.carded.practice.Kind;
import app.carded.testing.Shared;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The definitions and the practice wallet against DIF's own JSON Schemas. */
class DifSchemasTest {
    private static final LocalDate BORN = LocalDate.of(1990, 9, 25);

    private final Judging shop = Judging.over(18);

    @ParameterizedTest
    @EnumSource(names = {"AGE_DATE", "AGE_BOOLEAN", "AGE_RANGE", "AGE_ESTIMATE", "BASIC_PERSON", "VERIFIED_PERSON"})
    void schema_and_judge_agree_on_which_fields_are_required(Kind kind) {
        ObjectNode subject = subject(kind);
        assertThat(isValid(kind.type(), subject)).isTrue();
        assertThat(shop.w3c(kind.type(), subject.toString())).isEqualTo(Reason.OK);

        // The subject's id is left to the verifier, which binds it to the holder's key.
        for (String field : subject.deepCopy().without("id").propertyNames()) {
            ObjectNode lacking = subject.deepCopy().without(field);
            assertThat(shop.w3c(kind.type(), lacking.toString()))
                    .as(field)
                    .isEqualTo(isValid(kind.type(), lacking) ? Reason.OK : Reason.REQUIRED_FIELD_MISSING);
        }
    }

    @Test
    void every_method_and_level_of_the_schema_is_read() {
        JsonNode properties =
                Shared.json("dif-schemas/ProofOfAge.schema.json").at("/properties/credentialSubject/properties");
        List<String> methods = Json.strings(properties.at("/verificationMethod/anyOf/0/enum"));
        List<String> levels = Json.strings(properties.at("/levelOfConfidence/enum"));
        assertThat(List.of(methods, levels))
                .allSatisfy(values -> assertThat(values).hasSize(5));

        for (String method : methods) {
            for (String level : levels) {
                ObjectNode subject =
                        subject(Kind.AGE_DATE).put("verificationMethod", method).put("levelOfConfidence", level);
                Judging exacting =
                        shop.withPolicy("methods = ['%s']\nleast_confidence = '%s'".formatted(method, level));
                assertThat(exacting.w3c("ProofOfAge", subject.toString())).isEqualTo(Reason.OK);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type': 'AgeDate', 'year': 1990, 'month': 13}      | true  | STATEMENT_IMPOSSIBLE
            {'type': 'AgeBoolean'}                              | true  | STATEMENT_MALFORMED
            {'type': 'AgeDate', 'year': 1990, 'month': null}    | false | OK
            {'ageOver': true, 'ageThreshold': 18}               | false | OK
            """)
    void where_text_and_schema_disagree_the_text_wins(String statement, boolean valid, Reason expected) {
        ObjectNode subject =
                subject(Kind.AGE_DATE).set("ageStatement", Json.parse(Judging.json(statement), "statement"));
        assertThat(isValid("ProofOfAge", subject)).isEqualTo(valid);
        assertThat(shop.w3c("ProofOfAge", subject.toString())).isEqualTo(expected);
    }

    private static ObjectNode subject(Kind kind) {
        return kind.subject(BORN, Judging.TODAY).put("id", "did:example:holder");
    }

    /** The schemas' {@code $schema} names no dialect, and would send the validator to the network. */
    private static boolean isValid(String type, ObjectNode subject) {
        ObjectNode schema =
                ((ObjectNode) Shared.json("dif-schemas/" + type + ".schema.json")).without(List.of("$schema", "$id"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(Json.object().set("credentialSubject", subject))
                .isEmpty();
    }
}
