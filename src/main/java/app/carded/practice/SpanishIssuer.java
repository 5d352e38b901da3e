package app.carded.practice;

import app.carded.crypto.Algorithm;
import app.carded.crypto.Dids;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import java.time.Duration;
import java.time.Instant;

/** An issuer of type K, with a key that is new on each run and is never written down. */
public final class SpanishIssuer {
    static final Duration CREDENTIAL_LIFE = Duration.ofDays(30);

    private final SigningKey key = SigningKey.generate(KeyType.RSA);
    private final String did = Dids.didKey(key.verifyingKey());

    public String did() {
        return did;
    }

    public String credential(Holder holder, Instant issued) {
        return key.jws(
                Json.object().put("alg", Algorithm.RS512.name()).put("typ", "vc+ld+json+jwt"),
                W3cIssuer.body("K", did, Json.object().put("id", holder.did()), issued));
    }
}
