package app.carded.wallet.exchange;

import static app.carded.peers.SpanishWallet.did;
import static app.carded.peers.SpanishWallet.keys;
import static app.carded.peers.SpanishWallet.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import app.carded.crypto.Bytes;
import app.carded.evidence.Terms;
import app.carded.input.Json;
import app.carded.peers.SpanishWallet;
import app.carded.proof.OneCheck;
import app.carded.settings.PolicySettings;
import app.carded.settings.Settings;
import app.carded.testing.Shared;
import app.carded.testing.Shops;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import app.carded.trust.Trusting;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The {@code w3c} link, with an AgeOver18Credential of data model 1.1 from a did:web issuer, in both forms of answer. */
class W3cAnswersTest {
    private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
    private static final String ISSUER = "did:web:issuer.example";
    private static final KeyPair ISSUER_KEY = keys("EC");
    private static final KeyPair K_ISSUER = keys("EC");
    private static final URI STATUS_LIST = URI.create("https://issuer.example/status");
    private static final int REVOKED = 7;
    private static final OneCheck CHECK = trustingTheIssuer();

    private static OneCheck trustingTheIssuer() {
        Map<String, Object> document = map(
                "id",
                ISSUER,
                "assertionMethod",
                List.of(ISSUER + "#key-1"),
                "verificationMethod",
                List.of(map(
                        "id",
                        ISSUER + "#key-1",
                        "type",
                        "JsonWebKey2020",
                        "controller",
                        ISSUER,
                        "publicKeyJwk",
                        SpanishWallet.jwk(ISSUER_KEY))));
        Terms usual = Shops.terms(
                new Trusting()
                        .document(Json.mapper().valueToTree(document), "AgeOver18Credential")
                        .did(did(K_ISSUER), "K")
                        .did(did(SpanishWallet.ISSUER), "K")
                        .statusList(STATUS_LIST, REVOKED)
                        .snapshot(),
                NOW);
        PolicySettings strict = Settings.parse("""
                store = {name = "Shop", preset = "es"}
                listener.public_url = "https://shop.example"
                policy.unknown_status = "refuse"
                """, "kiosk.toml").policy();
        return new OneCheck(new Terms(usual.requirement(), strict, usual.definitions(), usual.trust(), NOW));
    }

    private static SpanishWallet wallet(String profile, KeyPair holder, String subject) {
        SpanishWallet wallet = new SpanishWallet(CHECK.request(profile), NOW, holder);
        wallet.credential.signer = ISSUER_KEY;
        wallet.credential.header.put("kid", ISSUER + "#key-1");
        wallet.credential.claims.clear();
        wallet.credential.claims.putAll(map(
                "iss",
                ISSUER,
                "sub",
                subject,
                "nbf",
                NOW.getEpochSecond() - 1000,
                "exp",
                NOW.getEpochSecond() + 1000,
                "vc",
                adult()));
        return wallet;
    }

    @Test
    void either_form_passes_with_a_did_key_or_a_did_jwk_holder() {
        for (KeyPair holder : List.of(keys("EC"), keys("Ed25519"))) {
            for (String subject : List.of(
                    did(holder),
                    "did:jwk:" + Bytes.base64url(Json.mapper().writeValueAsBytes(SpanishWallet.jwk(holder))))) {
                assertThat(List.of(
                                wallet("w3c", holder, subject).body(),
                                wallet("w3c", holder, subject).vpTokenBody(CHECK.nonce())))
                        .map(form -> CHECK.reason("w3c", form))
                        .containsOnly("ok");
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> a_bare_presentation_is_bound_to_its_holder_and_to_this_check() {
        return Stream.of(
                fails("nonce-mismatch", "no nonce", wallet -> wallet.evidence.claims.remove("nonce")),
                fails(
                        "nonce-mismatch",
                        "an earlier check's nonce under this one's state",
                        wallet -> wallet.presentation.claims.put("nonce", "earlier")),
                fails("wrong-audience", "no aud", wallet -> wallet.evidence.claims.remove("aud")),
                fails(
                        "wrong-audience",
                        "another shop",
                        wallet -> wallet.presentation.claims.put("aud", "https://other.example/w3c/response")),
                fails(
                        "evidence-expired",
                        "expired",
                        wallet -> wallet.presentation.claims.put("exp", NOW.getEpochSecond() - 60)),
                fails("holder-signature", "borrowed", wallet -> wallet.presentation.signer = keys("EC")),
                fails("issuer-signature", "forged", wallet -> wallet.credential.signer = keys("EC")),
                fails(
                        "credential-expired",
                        "an expired credential",
                        wallet -> wallet.credential.claims.put("exp", NOW.getEpochSecond())),
                fails(
                        "submission-mismatch",
                        "a type that the filter refuses",
                        wallet -> wallet.credential.claims.put(
                                "vc", map("type", List.of("VerifiableCredential", "Receipt")))),
                fails(
                        "submission-mismatch",
                        "a nested path to nothing",
                        wallet -> wallet.mapping.put(
                                "path_nested", map("format", "jwt_vc", "path", "$.vp.verifiableCredential[1]"))),
                fails(
                        "submission-mismatch",
                        "a nested deep scan",
                        wallet -> wallet.mapping.put(
                                "path_nested", map("format", "jwt_vc", "path", "$..verifiableCredential[0]"))),
                fails(
                        "submission-mismatch",
                        "a nested id that differs",
                        wallet -> wallet.mapping.put(
                                "path_nested",
                                map("id", "x", "format", "jwt_vc", "path", "$.vp.verifiableCredential[0]"))));
    }

    @Test
    void a_status_counts_in_the_jwt_and_in_the_credential() {
        assertThat(reasonWith(claims -> claims.put("status", status(0)))).isEqualTo("ok");
        assertThat(reasonWith(claims -> claims.put("status", status(REVOKED)))).isEqualTo("revoked");
        assertThat(reasonWith(claims -> claims.put("vc", adult("status", status(REVOKED)))))
                .isEqualTo("revoked");
    }

    @Test
    void a_status_of_w3c_s_own_kind_is_unknown_unless_a_token_status_list_stands_beside_it() {
        Map<String, Object> bitstring = adult("credentialStatus", map("type", "BitstringStatusListEntry"));

        assertThat(reasonWith(claims -> claims.put("vc", bitstring))).isEqualTo("status-unknown");
        assertThat(reasonWith(claims -> claims.putAll(map("vc", bitstring, "status", status(0)))))
                .isEqualTo("ok");
    }

    @Test
    void a_credential_of_several_types_counts_as_the_one_that_its_issuer_may_issue() {
        List<String> both = List.of("VerifiableCredential", "AgeOver18Credential", "K");
        SpanishWallet fromTheIssuerOfK = new SpanishWallet(CHECK.request("w3c"), NOW);
        fromTheIssuerOfK.credential.claims.put("type", both);

        assertThat(reasonWith(claims -> claims.put("vc", adult("type", both)))).isEqualTo("ok");
        assertThat(CHECK.reason("w3c", fromTheIssuerOfK.body())).isEqualTo("ok");
    }

    @Test
    void type_k_needs_its_own_algorithm_on_this_link_too() {
        SpanishWallet wallet = new SpanishWallet(CHECK.request("w3c"), NOW);
        wallet.credential.signer = K_ISSUER;
        wallet.credential.claims.put("issuer", did(K_ISSUER));

        assertThat(CHECK.reason("w3c", wallet.body())).isEqualTo("algorithm-refused");
    }

    @Test
    void the_spanish_request_has_what_section_2_2_asks_for(@TempDir Path folder) {
        try (TestKiosk kiosk = TestKiosk.start(folder, "es")) {
            Visit visit = Visit.to(kiosk, "es");
            JsonNode definition = Json.parse(visit.request(), "The request").path("presentation_definition");

            assertThat(Stream.of("response_type", "client_id_scheme", "client_id_schema", "response_mode")
                            .map(visit::requested))
                    .containsExactly("vp_token", "redirect_uri", "redirect_uri", "direct_post.jwt");
            assertThat(Stream.of("client_id", "response_uri").map(visit::requested))
                    .containsOnly(visit.check().parameter("es", "client_id"));
            assertThat(Json.strings(definition.at("/format/jwt_vc/alg"))).containsExactly("RS512");
            assertThat(Json.strings(definition.at("/format/jwt_vp/alg"))).contains("ES256", "RS512");
            assertThat(definition.at("/input_descriptors/0/constraints/fields")).isNotEmpty();

            kiosk.set("wallets.es_response_mode", "direct_post");
            assertThat(Visit.to(kiosk, "es").requested("response_mode")).isEqualTo("direct_post");
        }
    }

    @Test
    void the_spanish_link_takes_no_other_kind_and_no_bare_presentation() {
        KeyPair holder = keys("EC");
        assertThat(CHECK.reason("es", new SpanishWallet(CHECK.request("es"), NOW).vpTokenBody(CHECK.nonce())))
                .isEqualTo("turned away");
        assertThat(CHECK.reason("es", wallet("es", holder, did(holder)).body())).isEqualTo("algorithm-refused");
    }

    @Test
    void both_definitions_are_valid_presentation_exchange() {
        ObjectNode schema = (ObjectNode) Shared.json("presentation-exchange/schemas/presentation-definition.json");
        // The registry of claim formats, which the schema refers to, is not among the vectors.
        schema.findParents("$ref").stream()
                .filter(parent -> parent.path("$ref").asString("").startsWith("http"))
                .forEach(parent -> ((ObjectNode) parent).remove("$ref"));
        for (String profile : List.of("es", "w3c")) {
            JsonNode definition =
                    Json.parse(CHECK.request(profile), "The request").path("presentation_definition");
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                            .getSchema(schema)
                            .validate(definition))
                    .isEmpty();
        }
    }

    private static String reasonWith(Consumer<Map<String, Object>> change) {
        KeyPair holder = keys("EC");
        SpanishWallet wallet = wallet("w3c", holder, did(holder));
        change.accept(wallet.credential.claims);
        return CHECK.reason("w3c", wallet.vpTokenBody(CHECK.nonce()));
    }

    private static Map<String, Object> adult(Object... more) {
        Map<String, Object> credential = map(
                "type",
                List.of("VerifiableCredential", "AgeOver18Credential"),
                "credentialSubject",
                map("isOver18", true));
        credential.putAll(map(more));
        return credential;
    }

    private static Map<String, Object> status(int index) {
        return map("status_list", map("uri", STATUS_LIST.toString(), "idx", index));
    }

    private static DynamicTest fails(String reason, String name, Consumer<SpanishWallet> change) {
        return dynamicTest(name, () -> {
            KeyPair holder = keys("EC");
            SpanishWallet wallet = wallet("w3c", holder, did(holder));
            change.accept(wallet);
            assertThat(CHECK.reason("w3c", wallet.vpTokenBody(CHECK.nonce()))).isEqualTo(reason);
        });
    }
}
