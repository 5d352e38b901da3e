package app.carded.evidence.w3c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.carded.crypto.Jws;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Rejection;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.testing.Shared;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PresentationExchangeTest {
    private static final SigningKey KEY = SigningKey.generate(KeyType.P256);

    private static final String DIRECT = "{'id':'%s','format':'jwt_vc','path':'$.verifiableCredential[0]'}";

    private static Submission mapping(Stream<String> mappings) {
        return submission(json(
                mappings.collect(Collectors.joining(",", "{'id':'1','definition_id':'d','descriptor_map':[", "]}"))));
    }

    private static JsonNode json(String singleQuoted) {
        return Json.parse(singleQuoted.replace('\'', '"'), "The sample");
    }

    private static JsonNode vector(String name) {
        return Shared.json("presentation-exchange/" + name + ".json");
    }

    private static InputDescriptor descriptor(JsonNode json) {
        return InputDescriptor.read(json, new Formats(Json.object()));
    }

    private static Jws signedBy(KeyType type) {
        return Jws.parse(SigningKey.generate(type).jws(Json.object(), Json.object()), "The token");
    }

    private static Submission submission(JsonNode json) {
        String token = KEY.jws(Json.object(), json("{'type':'a'}"));
        return new Submission(
                json, Json.object().set("verifiableCredential", Json.array().add(token)), new Credential(token));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "input_descriptors_example",
                "multi_group_example",
                "format_example",
                "input_descriptor_id_tokens_example",
                "pd_filter",
                "pd_filter2"
            })
    void each_public_definition_is_read_whole_and_takes_no_empty_submission(String name) {
        JsonNode json = vector("presentation-definition/" + name).path("presentation_definition");
        PresentationDefinition definition = PresentationDefinition.read(json);
        ObjectNode empty = Json.object()
                .put("id", "1")
                .put("definition_id", json.path("id").stringValue())
                .set("descriptor_map", Json.array());

        assertThat((Object) definition.toJson()).isEqualTo(json);
        assertThatThrownBy(() -> definition.evaluate(submission(empty))).isInstanceOf(Rejection.class);
    }

    @Test
    void a_field_is_met_through_any_of_its_paths_and_must_pass_its_filter() {
        InputDescriptor licence = descriptor(vector("presentation-definition/VC_revocation_example"));
        String schema = "'credentialSchema':{'id':'https://yourwatchful.gov/drivers-license-schema.json'}";

        assertThat(licence.isMetBy(json("{" + schema + ",'credentialStatus':{}}")))
                .isTrue();
        assertThat(licence.isMetBy(json("{'vc':{" + schema + "},'credentialStatus':{}}")))
                .isTrue();
        assertThat(licence.isMetBy(json("{" + schema + "}"))).isFalse();
        assertThat(licence.isMetBy(json("{" + schema.replace(".gov", ".example") + ",'credentialStatus':{}}")))
                .isFalse();
    }

    @Test
    void filters_are_json_schema() {
        InputDescriptor dated = descriptor(vector("presentation-definition/VC_expiration_example"));
        String start =
                "{'credentialSchema':{'id':'https://yourwatchful.gov/drivers-license-schema.json'},'expirationDate':";
        InputDescriptor card = descriptor(
                vector("presentation-definition/pd_filter2").at("/presentation_definition/input_descriptors/0"));
        String terms =
                "{'termsOfUse':{'type':'https://train.trust-scheme.de/info','trustScheme':'worldbankfederation.com'},'type':";

        assertThat(dated.isMetBy(json(start + "'2030-01-01T00:00:00Z'}"))).isTrue();
        assertThat(dated.isMetBy(json(start + "'soon'}"))).isFalse();
        assertThat(card.isMetBy(json(terms + "'creditCard'}"))).isTrue();
        assertThat(card.isMetBy(json(terms + "'debitCard'}"))).isFalse();
    }

    @Test
    void a_null_is_no_value() {
        Field field = Field.read(json("{'path':['$.loa']}"));

        assertThat(Stream.of("{'loa':1}", "{'loa':null}").map(claims -> field.isMetBy(json(claims))))
                .containsExactly(true, false);
    }

    @Test
    void an_optional_field_may_be_absent_but_not_wrong() {
        Field field = Field.read(json("{'path':['$.loa'],'optional':true,'filter':{'const':'LoA3'}}"));
        assertThat(Stream.of("{}", "{'loa':'LoA3'}", "{'loa':'LoA1'}").map(claims -> field.isMetBy(json(claims))))
                .containsExactly(true, true, false);
    }

    @Test
    void a_filter_that_refers_elsewhere_is_refused_and_not_fetched() throws IOException {
        try (ServerSocket elsewhere = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            elsewhere.setSoTimeout(1);
            assertThatThrownBy(() -> Field.read(json("{'path':['$.a'],'filter':{'$ref':'http://127.0.0.1:"
                            + elsewhere.getLocalPort() + "/s'}}")))
                    .isInstanceOf(Refusal.class);
            assertThatThrownBy(elsewhere::accept).isInstanceOf(IOException.class);
        }
    }

    @Test
    void formats_limit_the_algorithms_of_credential_and_presentation() {
        Formats formats = PresentationDefinition.read(
                        vector("presentation-definition/format_example").path("presentation_definition"))
                .formats();
        List<Jws> tokens = Stream.of(KeyType.P384, KeyType.ED25519, KeyType.P256)
                .map(PresentationExchangeTest::signedBy)
                .toList();

        assertThat(tokens).map(formats::allowCredential).containsExactly(true, false, false);
        assertThat(tokens).map(formats::allowPresentation).containsExactly(false, true, false);
        assertThat(new Formats(json("{'ldp_vc':{}}")).allowCredential(tokens.get(0)))
                .isFalse();
    }

    @Test
    void every_descriptor_must_be_answered_unless_a_requirement_says_otherwise() {
        String two = "{'id':'d','input_descriptors':[{'id':'a','group':['A']},{'id':'b','group':['A']}]%s}";
        String rule = ",'submission_requirements':[{'from':'A','rule':%s}]";
        BiFunction<String, List<String>, Boolean> takes =
                (more, ids) -> catchThrowable(() -> PresentationDefinition.read(json(two.formatted(more)))
                                .evaluate(mapping(ids.stream().map(DIRECT::formatted))))
                        == null;
        List<List<String>> answers = List.of(List.of("a"), List.of("a", "b"));

        assertThat(answers).map(ids -> takes.apply("", ids)).containsExactly(false, true);
        assertThat(answers)
                .map(ids -> takes.apply(rule.formatted("'all'"), ids))
                .containsExactly(false, true);
        assertThat(answers)
                .map(ids -> takes.apply(rule.formatted("'pick','count':1"), ids))
                .containsExactly(true, false);
    }

    @Test
    void a_nested_path_starts_from_the_presentation_itself() {
        String nested = "{'id':'a','format':'%s','path':'%s','path_nested':" + DIRECT.formatted("a") + "}";

        assertThat(mapping(Stream.of(nested.formatted("jwt_vp", "$"))).descriptorIds())
                .containsExactly("a");
        assertThatThrownBy(mapping(Stream.of(nested.formatted("ldp_vp", "$")))::descriptorIds)
                .isInstanceOf(Rejection.class);
        assertThatThrownBy(mapping(Stream.of(nested.formatted("jwt_vp", "$[1]")))::descriptorIds)
                .isInstanceOf(Rejection.class);
    }

    @Test
    void a_path_may_start_inside_the_vp_claim() {
        Submission plain = mapping(Stream.of(DIRECT.formatted("a")));

        assertThat(new Submission(plain.json(), Json.object().set("vp", plain.presentation()), plain.credential())
                        .descriptorIds())
                .containsExactly("a");
    }

    @Test
    void a_submission_has_at_most_sixteen_mappings() {
        assertThat(mapping(IntStream.range(0, 16).mapToObj(DIRECT::formatted)).descriptorIds())
                .hasSize(16);
        assertThatThrownBy(mapping(IntStream.range(0, 17).mapToObj(DIRECT::formatted))::descriptorIds)
                .isInstanceOf(Rejection.class);
    }

    @Test
    void submission_requirements_count_the_descriptors_of_their_groups() {
        List<InputDescriptor> descriptors = Stream.of("A1", "A2", "B1", "B2", "B3", "C1", "C2", "D1")
                .map(id -> descriptor(json("{'id':'" + id + "','group':['" + id.charAt(0) + "']}")))
                .toList();
        BiFunction<JsonNode, String, Boolean> met =
                (rule, ids) -> SubmissionRequirement.read(rule).isMet(descriptors, Set.of(ids.split(" ")));
        JsonNode pickOne = vector("submission-requirements/pick_1_example").at("/submission_requirements/0");
        JsonNode pickTwoOrMore =
                vector("submission-requirements/pick_2_example").at("/submission_requirements/0");
        JsonNode nested = vector("submission-requirements/example").at("/submission_requirements/2");

        assertThat(Stream.of("A1", "B1", "B1 B2").map(ids -> met.apply(pickOne, ids)))
                .containsExactly(false, true, false);
        assertThat(Stream.of("B1", "B1 B2", "B1 B2 B3").map(ids -> met.apply(pickTwoOrMore, ids)))
                .containsExactly(false, true, true);
        assertThat(Stream.of("C1", "C1 C2", "D1", "C1 C2 D1").map(ids -> met.apply(nested, ids)))
                .containsExactly(false, true, true, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "example",
                "nested_submission_example",
                "appendix_CHAPI_example",
                "appendix_DIDComm_example",
                "appendix_JWT_example",
                "appendix_VP_example"
            })
    void the_public_submissions_have_paths_of_the_restricted_grammar_and_lead_to_no_credential_of_ours(String name) {
        JsonNode sample = vector("presentation-submission/" + name);
        sample.findParents("path")
                .forEach(mapping -> assertThat(
                                JsonPaths.compileUntrusted(mapping.path("path").stringValue())
                                        .isDefinite())
                        .isTrue());
        assertThatThrownBy(
                        () -> submission(sample.path("presentation_submission")).descriptorIds())
                .isInstanceOf(Rejection.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$..a",
                "$.a[*]",
                "$.*",
                "$.a[?(@.b)]",
                "$.a.length()",
                "$.a[0,1]",
                "$.a[0:1]",
                "$.a[-1]",
                "a",
                "",
                "$.a.a.a.a.a.a.a.a.a"
            })
    void a_wallets_path_has_no_scripts_and_no_scans(String path) {
        assertThatThrownBy(() -> JsonPaths.compileUntrusted(path)).isInstanceOf(Rejection.class);
    }
}
