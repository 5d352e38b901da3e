package app.carded.evidence.sdjwt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Certificates;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.DocumentSigner;
import app.carded.evidence.Judge;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Json;
import app.carded.schema.Format;
import app.carded.testing.Shared;
import app.carded.testing.Shops;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Every sample under {@code vectors/sd-jwt}. Those from the specifications name no certificate, so no shop can trust
 * them: they go through the verifier's steps one by one, with the key that their file gives.
 */
class SdJwtVectorsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sdjwt-5.1-issued", "sdjwt-5.2-presented", "sdjwt-a1-structured", "sdjwt-a3-pid-issued",
                        "sdjwt-a3-pid-presented",
                "vc-issued", "vc-presented", "vc-presented-no-key-binding", "eudi-pid-issued-2026",
                        "eudi-pid-presented-2025"
            })
    void signature_claims_and_key_binding_are_as_listed(String name) {
        JsonNode sample = Shared.json("sd-jwt/" + name + ".json");
        JsonNode expected = sample.get("expected");
        Presentation presentation = Presentation.split(text(sample, "token"));
        ObjectNode claims = Disclosures.process(presentation);

        assertThat(Presentation.typeOf(presentation.issuerSigned())).isEqualTo(text(expected, "typ"));
        assertThat(presentation.issuerSigned().isSignedBy(issuerKey(sample, presentation)))
                .isTrue();
        assertThat(claims.remove(Json.strings(expected.path("claimsOmittedHere")))
                        .properties())
                .containsExactlyInAnyOrderElementsOf(expected.get("claims").properties());
        JwtDates.requireCurrent(claims, clock(sample), Reason.CREDENTIAL_NOT_YET_VALID, Reason.CREDENTIAL_EXPIRED);

        JsonNode binding = expected.get("keyBinding");
        assertThat(presentation.keyBinding().isEmpty()).isEqualTo(binding.isNull());
        presentation
                .keyBinding()
                .ifPresent(jwt -> new KeyBinding(text(binding, "aud"), text(binding, "nonce"), clock(sample))
                        .verify(jwt, claims, presentation.sdHash()));
    }

    @Test
    void the_pid_that_the_reference_wallet_presented_passes() {
        assertThat(judge("eudi-pid-presented-2025").reason()).isEqualTo(Reason.OK);
    }

    @Test
    void a_pid_as_it_was_issued_is_no_presentation() {
        assertThat(judge("eudi-pid-issued-2026").reason()).isEqualTo(Reason.HOLDER_UNBOUND);
    }

    private static Verdict judge(String name) {
        JsonNode sample = Shared.json("sd-jwt/" + name + ".json");
        JsonNode binding = sample.at("/expected/keyBinding");
        Terms terms = terms(sample);
        return Verdict.reachedBy(() -> Judge.verdict(
                SdJwtVerifier.verify(
                        text(sample, "token"),
                        text(binding, "aud"),
                        text(binding, "nonce"),
                        List.of(vct(sample)),
                        terms),
                terms,
                ""));
    }

    private static VerifyingKey issuerKey(JsonNode sample, Presentation presentation) {
        if (sample.has("issuerPublicJwk")) {
            return VerifyingKey.ofJwk(sample.get("issuerPublicJwk"));
        }
        Terms terms = terms(sample);
        return DocumentSigner.of(
                        presentation.issuerSigned().x5c(),
                        terms.definitions().find(Format.SD_JWT, vct(sample)).orElseThrow(),
                        terms)
                .key();
    }

    private static Terms terms(JsonNode sample) {
        X509Certificate anchor = Certificates.read(
                        text(sample, "trustAnchorPem").getBytes(UTF_8), "The anchor")
                .get(0);
        return Shops.trusting(anchor, List.of(vct(sample)), clock(sample));
    }

    private static String vct(JsonNode sample) {
        return sample.at("/expected/claims/vct").stringValue();
    }

    private static Instant clock(JsonNode sample) {
        return Instant.parse(text(sample, "clock"));
    }

    private static String text(JsonNode parent, String name) {
        return Json.string(parent, name).orElse("");
    }
}
