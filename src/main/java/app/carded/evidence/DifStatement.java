package app.carded.evidence;

import static app.carded.evidence.Rejection.require;

import app.carded.age.Requirement;
import app.carded.input.Json;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The three forms of a DIF Proof of Age {@code ageStatement}. */
enum DifStatement {
    DATE("AgeDate"),
    BOOLEAN("AgeBoolean"),
    RANGE("AgeRange");

    private final String type;

    DifStatement(String type) {
        this.type = type;
    }

    static AgeStatement read(JsonNode statement, Requirement rule) {
        return switch (formOf(statement)) {
            case DATE ->
                AgeStatement.born(
                        required(statement, "year"), number(statement, "month"), number(statement, "day"), rule);
            case BOOLEAN -> {
                JsonNode over = statement.path("ageOver");
                require(over.isBoolean(), Reason.STATEMENT_MALFORMED);
                yield AgeStatement.over(required(statement, "ageThreshold"), over.booleanValue(), rule);
            }
            case RANGE -> AgeStatement.aged(number(statement, "minimumAge"), number(statement, "maximumAge"), rule);
        };
    }

    /** The draft has no {@code type}, so the fields tell the form. Type and fields together may point at one alone. */
    private static DifStatement formOf(JsonNode statement) {
        List<String> types = Json.strings(statement.path("type"));
        List<DifStatement> forms = Arrays.stream(values())
                .filter(form -> types.contains(form.type) || form.fields().anyMatch(statement::hasNonNull))
                .toList();
        require(
                forms.size() == 1 && (!statement.hasNonNull("type") || types.contains(forms.get(0).type)),
                Reason.STATEMENT_MALFORMED);
        return forms.get(0);
    }

    private Stream<String> fields() {
        return switch (this) {
            case DATE -> Stream.of("year", "month", "day");
            case BOOLEAN -> Stream.of("ageOver", "ageThreshold");
            case RANGE -> Stream.of("minimumAge", "maximumAge");
        };
    }

    private static int required(JsonNode statement, String field) {
        return number(statement, field).orElseThrow(() -> new Rejection(Reason.STATEMENT_MALFORMED));
    }

    private static OptionalInt number(JsonNode statement, String field) {
        if (!statement.hasNonNull(field)) {
            return OptionalInt.empty();
        }
        JsonNode value = statement.path(field);
        require(value.isNumber() && value.canConvertToExactIntegral(), Reason.STATEMENT_MALFORMED);
        require(value.canConvertToInt(), Reason.STATEMENT_IMPOSSIBLE);
        return OptionalInt.of(value.intValue());
    }
}
