package app.carded.issuance;

import app.carded.crypto.Dids;
import app.carded.crypto.Jws;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A wallet's proof that it holds a key, verified but for its nonce. The nonce dates it, so a phone's clock may be wrong.
 *
 * @param holder the DID that a credential bound to this key has as its subject
 */
record KeyProof(String holder, VerifyingKey key, String nonce) {
    private static final String INVALID = "invalid_proof";

    static KeyProof verify(JsonNode jwt, String issuer) {
        try {
            return verify(Jws.parse(jwt.asString(""), "A proof"), issuer);
        } catch (Refusal wrong) {
            throw new Denial(INVALID, wrong.sentence());
        }
    }

    private static KeyProof verify(Jws proof, String issuer) {
        JsonNode claims = proof.claims();
        Denial.require(
                Json.string(proof.header(), "typ").equals(Optional.of("openid4vci-proof+jwt")),
                INVALID,
                "A proof's typ must be openid4vci-proof+jwt.");
        Denial.require(
                Json.strings(claims.path("aud")).contains(issuer), INVALID, "A proof's aud must be this issuer.");
        Denial.require(
                claims.path("iat").isNumber() && claims.path("nonce").isString(),
                INVALID,
                "A proof needs an iat, and a nonce from the nonce endpoint.");
        String holder = holder(proof.header());
        VerifyingKey key = Dids.keyOf(holder);
        Denial.require(proof.isSignedBy(key), INVALID, "A proof must be signed with the key that it names.");
        return new KeyProof(holder, key, claims.path("nonce").stringValue());
    }

    private static String holder(ObjectNode header) {
        Optional<String> did =
                Json.string(header, "kid").filter(Dids::spellsItsKey).map(Dids::withoutFragment);
        Denial.require(
                did.isPresent() != header.has("jwk") && !header.has("x5c"),
                INVALID,
                "A proof must name its key once: as a jwk, or by a did:key or did:jwk in kid.");
        return did.orElseGet(() -> Dids.didJwk(VerifyingKey.ofJwk(header.path("jwk"))));
    }

    @Override
    public String toString() {
        return "KeyProof[withheld]";
    }
}
