package app.carded.issuance;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Algorithm;
import app.carded.crypto.Bytes;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.proof.Target;
import app.carded.trust.Publisher;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** The header of a wallet's proof of its key, which anybody can sign, for the fuzzer. */
public final class KeyProofTarget {
    private static final String ISSUER = "https://shop.example";

    private KeyProofTarget() {}

    public static Target proofs() {
        SigningKey key = Publisher.newKey();
        ObjectNode header = Json.object().put("typ", "openid4vci-proof+jwt").put("alg", "ES256");
        String claims = Bytes.base64url(
                Json.bytes(Json.object().put("aud", ISSUER).put("iat", 1).put("nonce", "n")));
        return new Target(
                List.of(
                        Json.bytes(
                                header.deepCopy().set("jwk", key.verifyingKey().jwk())),
                        Json.bytes(header.put("kid", Publisher.did(key)))),
                input -> {
                    String signed = Bytes.base64url(input) + "." + claims;
                    String proof = signed + "." + Bytes.base64url(key.sign(Algorithm.ES256, signed.getBytes(UTF_8)));
                    try {
                        KeyProof.verify(Json.array().add(proof).get(0), ISSUER);
                    } catch (Denial denial) {
                        throw new Refusal("The proof was denied.", denial);
                    }
                });
    }
}
