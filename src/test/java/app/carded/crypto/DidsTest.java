package app.carded.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.testing.Shared;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.codec.binary.Base58;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class DidsTest {
    @ParameterizedTest
    @ValueSource(strings = {"nist-curves", "rsa", "secp256k1", "ed25519-x25519", "jwk_jcs-pub"})
    void each_public_did_key_gives_its_listed_key(String file) {
        assertThat(Shared.json("did-key/" + file + ".json").values())
                .isNotEmpty()
                .allSatisfy(vector -> {
                    VerifyingKey key = Dids.keyOf(vector.path("did").stringValue());
                    assertThat((Object) key.jwk()).isEqualTo(vector.path("publicKeyJwk"));
                    assertThat(List.of(Dids.keyOf(Dids.didKey(key)), Dids.keyOf(Dids.didJwk(key) + "#0")))
                            .containsOnly(key);
                });
    }

    @Test
    void the_protocols_misprinted_did_is_refused_and_its_repair_is_read() {
        JsonNode example = Shared.json("did-key/cartera-digital-example.json");
        VerifyingKey key = Dids.keyOf(example.path("repaired").stringValue());

        assertThat((Object) key.jwk()).isEqualTo(example.path("publicKeyJwk"));
        assertThat(Dids.didKey(key)).isEqualTo(example.path("repaired").stringValue());
        assertThatThrownBy(() -> Dids.keyOf(example.path("asPrinted").stringValue()))
                .hasMessageContaining("not base58");
    }

    @ParameterizedTest
    @EnumSource(KeyType.class)
    void a_key_verifies_its_own_signature_and_no_other(KeyType type) {
        SigningKey signer = SigningKey.generate(type);
        VerifyingKey key = Dids.keyOf(Dids.didKey(signer.verifyingKey()));
        String token = signer.jws(Json.object(), Json.object().put("a", 1));
        String other = signer.jws(Json.object(), Json.object().put("a", 2));

        assertThat(Jws.parse(token, "It").isSignedBy(key)).isTrue();
        assertThat(Jws.parse(token.replaceFirst("[^.]*$", other.substring(other.lastIndexOf('.') + 1)), "It")
                        .isSignedBy(key))
                .isFalse();
        assertThat(Jws.parse(token, "It").isSignedBy(SigningKey.generate(type).verifyingKey()))
                .isFalse();
        assertThat(Pem.readKey(Pem.write(signer), "", "It").verifyingKey()).isEqualTo(key);
    }

    @Test
    void keys_that_anybody_could_sign_for_are_refused() {
        ObjectNode ec = SigningKey.generate(KeyType.P256).verifyingKey().jwk();
        ObjectNode rsa = SigningKey.generate(KeyType.RSA).verifyingKey().jwk();
        List<ObjectNode> weak = List.of(
                ec.deepCopy().put("y", ec.path("x").stringValue()),
                ec.deepCopy().put("d", "AA"),
                ec.deepCopy().put("use", "enc"),
                ec.deepCopy().put("kty", "OKP"),
                rsa.deepCopy().put("e", "AQ"),
                rsa.deepCopy().put("n", rsa.path("n").stringValue().substring(0, 172)),
                Json.object().put("kty", "OKP").put("crv", "Ed25519").put("x", "AQ" + "A".repeat(41)),
                Json.object().put("kty", "oct").put("k", "AAAA"));
        assertThat(weak)
                .allSatisfy(jwk -> assertThatThrownBy(() -> Dids.keyOf("did:jwk:" + Bytes.base64url(Json.bytes(jwk))))
                        .isInstanceOf(Refusal.class));
    }

    @Property(seed = "3")
    void any_bytes_behind_any_codec_give_a_key_or_a_refusal(
            @ForAll byte[] bytes, @ForAll @IntRange(max = 6) int codec) {
        String hex = List.of("8024", "8124", "8224", "e701", "ed01", "8524", "d1d603")
                        .get(codec)
                + Bytes.hex(bytes);
        try {
            VerifyingKey key = Dids.keyOf(
                    "did:key:z" + new Base58().encodeToString(HexFormat.of().parseHex(hex)));
            assertThat(Dids.keyOf(Dids.didKey(key))).isEqualTo(key);
        } catch (Refusal refusal) {
            assertThat(refusal.sentence()).endsWith(".");
        }
    }
}
