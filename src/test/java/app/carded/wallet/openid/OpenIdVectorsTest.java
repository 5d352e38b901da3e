package app.carded.wallet.openid;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.VerifyingKey;
import app.carded.testing.Shared;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The samples of OpenID4VP 1.0 under {@code vectors/openid4vp}. */
class OpenIdVectorsTest {
    @Test
    void the_specification_s_inputs_give_its_transcript() {
        JsonNode sample = Shared.json("openid4vp/handover-redirect.json");

        Binding binding = Binding.byLink(
                sample.path("clientId").stringValue(),
                sample.path("nonce").stringValue(),
                Optional.of(VerifyingKey.ofJwk(sample.path("jwk"))),
                sample.path("responseUri").stringValue());

        assertThat(Bytes.hex(binding.transcript().EncodeToBytes()))
                .isEqualTo(sample.path("sessionTranscriptHex").stringValue())
                .endsWith(sample.path("handoverHex").stringValue());
    }

    /** Appendix B.2.6.2, whose key and nonce are those of the example before it. */
    @Test
    void the_specification_s_browser_inputs_give_its_transcript() {
        JsonNode sample = Shared.json("openid4vp/handover-redirect.json");
        Binding binding = Binding.byBrowser(
                "https://example.com", sample.path("nonce").stringValue(), VerifyingKey.ofJwk(sample.path("jwk")));

        assertThat(Bytes.hex(binding.transcript().EncodeToBytes()))
                .isEqualTo("83f6f682764f70656e4944345650444341504948616e646f7665725820"
                        + "fbece366f4212f9762c74cfdbf83b8c69e371d5d68cea09cb4c48ca6daab761a");
    }

    @Test
    void the_specification_s_encrypted_response_decrypts() {
        JsonNode sample = Shared.json("openid4vp/jwe-response.json");

        JsonNode plaintext = ResponseKey.read(sample.path("recipientPrivateJwk"))
                .decrypt(sample.path("response").stringValue());

        assertThat(plaintext).isEqualTo(sample.path("plaintext"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"credentials_alternatives", "multi_credentials", "simple", "simple_mdoc", "value_matching_simple"
            })
    void each_sample_query_is_read_with_its_ids_formats_and_types(String name) {
        JsonNode sample = Shared.json("openid4vp/dcql/" + name + ".json");
        List<JsonNode> withoutClaims = sample.path("credentials")
                .valueStream()
                .map(query -> (JsonNode) ((ObjectNode) query.deepCopy()).retain("id", "format", "meta"))
                .toList();

        assertThat(Query.read(sample).toJson(ask -> ask.toJson(true)).path("credentials"))
                .containsExactlyElementsOf(withoutClaims);
    }
}
