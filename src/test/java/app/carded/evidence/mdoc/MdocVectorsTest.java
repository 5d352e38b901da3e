package app.carded.evidence.mdoc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.evidence.Judge;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.VerifiedCredential;
import app.carded.input.Cbor;
import app.carded.input.Json;
import app.carded.practice.eu.EuIssuer;
import app.carded.testing.Shared;
import app.carded.testing.Shops;
import com.upokecenter.cbor.CBORObject;
import java.time.Instant;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Every sample under {@code vectors/mdoc}, at its own clock and under its own anchor. */
class MdocVectorsTest {
    @ParameterizedTest
    @CsvSource({
        "eudi-mdl-openid4vp-1.0, OK",
        "iso18013-7-annex-b, OK",
        "france-mdl-annex-b, AGE_NOT_PROVEN",
        "google-mdl-dc-api-draft24, AGE_NOT_PROVEN"
    })
    void a_whole_response_verifies_for_its_own_transcript_alone(String name, Reason verdict) {
        Sample sample = new Sample(name);
        VerifiedCredential licence = sample.verify(sample.transcript());

        sample.assertElements(0, licence.claims());
        assertThat(Judge.verdict(licence, sample.terms, "").reason()).isEqualTo(verdict);
        assertThatThrownBy(() -> sample.verify(Mdocs.TRANSCRIPT)).hasMessage("holder-signature");
    }

    @ParameterizedTest
    @CsvSource({
        "av-device-response, 0",
        "bdr-mdl-issuer-signed, 0",
        "eudi-three-documents, 0",
        "eudi-three-documents, 1",
        "iso18013-5-annex-d, 0",
        "eudi-mdl-openid4vp-1.0, 0"
    })
    void the_issuers_part_verifies_with_the_listed_elements_and_status(String name, int document) {
        Sample sample = new Sample(name);
        IssuerSigned issued = sample.issuerSigned(document);

        sample.assertElements(document, issued.elements());
        assertThat(issued.status().reference().isPresent())
                .isEqualTo(sample.expected(document).get("hasStatus").booleanValue());
    }

    @Test
    void the_third_of_the_three_documents_has_expired() {
        Sample sample = new Sample("eudi-three-documents");

        assertThatThrownBy(() -> sample.issuerSigned(2)).hasMessage("credential-expired");
    }

    @ParameterizedTest
    @ValueSource(strings = {"av-device-response", "eudi-three-documents"})
    void a_device_signature_whose_transcript_was_never_published_cannot_pass(String name) {
        Sample sample = new Sample(name);

        assertThatThrownBy(() -> sample.verify(Mdocs.TRANSCRIPT)).hasMessage("holder-signature");
    }

    @Test
    void the_issuers_part_alone_is_no_response() {
        Sample sample = new Sample("bdr-mdl-issuer-signed");

        assertThatThrownBy(() -> sample.verify(Mdocs.TRANSCRIPT)).hasMessage("malformed");
    }

    @Test
    void a_device_mac_is_out_of_scope_because_the_kiosk_offers_no_reader_key() {
        Sample sample = new Sample("iso18013-5-annex-d");

        assertThatThrownBy(() -> sample.verify(sample.transcript())).hasMessage("holder-unbound");
    }

    private static final class Sample {
        private final JsonNode file;
        private final byte[] bytes;
        private final Terms terms;

        Sample(String name) {
            file = Shared.json("mdoc/" + name + ".json");
            bytes = Bytes.fromBase64url(
                    Json.string(file, "deviceResponseBase64url")
                            .or(() -> Json.string(file, "issuerSignedBase64url"))
                            .orElseThrow(),
                    name);
            terms = Shops.trusting(
                    Certificates.read(file.get("trustAnchorPem").stringValue().getBytes(UTF_8), name)
                            .get(0),
                    EuIssuer.TYPES,
                    Instant.parse(file.get("clock").stringValue()));
        }

        JsonNode expected(int document) {
            return file.get("expected").get(document);
        }

        byte[] transcript() {
            return HexFormat.of().parseHex(file.get("sessionTranscriptHex").stringValue());
        }

        VerifiedCredential verify(byte[] transcript) {
            return MdocVerifier.verify(
                    bytes, transcript, expected(0).get("docType").stringValue(), terms);
        }

        IssuerSigned issuerSigned(int document) {
            Cbor.Received received = Cbor.receive(bytes, "The sample");
            CBORObject part = Cbor.member(received.root(), "documents")
                    .map(documents -> documents.get(document).get("issuerSigned"))
                    .orElse(received.root());
            return IssuerSigned.verify(
                    received, part, expected(document).get("docType").stringValue(), terms);
        }

        void assertElements(int document, JsonNode namespaces) {
            assertThat(namespaces.valueStream().mapToInt(JsonNode::size).sum())
                    .isEqualTo(expected(document).get("disclosedElements").intValue());
            expected(document)
                    .get("ageElements")
                    .forEachEntry((name, value) ->
                            assertThat(namespaces.findValue(name)).hasToString(value.toString()));
        }
    }
}
