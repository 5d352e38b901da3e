package app.carded.evidence.sdjwt;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.Jws;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.time.Duration;
import java.time.Instant;
import tools.jackson.databind.node.ObjectNode;

/** What a key binding JWT must say to belong to one check: step 5 of RFC 9901, section 7.3. */
record KeyBinding(String audience, String nonce, Instant now) {
    /** The nonce already ties the answer to a check of two minutes. The rest is room for a phone's slow clock. */
    static final Duration MAX_AGE = Duration.ofMinutes(5);

    void verify(Jws jwt, ObjectNode credential, String sdHash) {
        VerifyingKey holder = holderKey(credential);
        require(jwt.algorithm().isPresent(), Reason.ALGORITHM_REFUSED);
        require(jwt.isSignedBy(holder), Reason.HOLDER_SIGNATURE);
        require(Presentation.typeOf(jwt).equals("kb+jwt"), Reason.HOLDER_UNBOUND);

        ObjectNode claims = jwt.claims();
        Instant made = JwtDates.read(claims, "iat").orElseThrow(() -> new Rejection(Reason.MALFORMED));
        require(!made.isBefore(now.minus(MAX_AGE)), Reason.EVIDENCE_EXPIRED);
        require(says(claims, "nonce", nonce), Reason.NONCE_MISMATCH);
        require(says(claims, "aud", audience), Reason.WRONG_AUDIENCE);
        require(says(claims, "sd_hash", sdHash), Reason.DIGEST_MISMATCH);
        JwtDates.requireCurrent(claims, now, Reason.EVIDENCE_EXPIRED, Reason.EVIDENCE_EXPIRED);
    }

    private static VerifyingKey holderKey(ObjectNode credential) {
        try {
            return VerifyingKey.ofJwk(credential.path("cnf").path("jwk"));
        } catch (Refusal missingOrUnusable) {
            throw new Rejection(Reason.HOLDER_UNBOUND);
        }
    }

    private static boolean says(ObjectNode claims, String name, String expected) {
        return Json.string(claims, name).filter(expected::equals).isPresent();
    }
}
