package app.carded.practice;

import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import tools.jackson.databind.node.ObjectNode;

/** A {@code did:web} issuer of the other W3C kinds, with a key that is new on each run and is never written down. */
public final class W3cIssuer {
    /** Under a top-level domain that never resolves. */
    public static final String DID = "did:web:practice.invalid";

    private static final String KEY_ID = DID + "#key-1";

    private final SigningKey key = SigningKey.generate(KeyType.P256);

    public ObjectNode document() {
        ObjectNode document =
                Json.object().put("@context", "https://www.w3.org/ns/did/v1").put("id", DID);
        document.putArray("verificationMethod")
                .addObject()
                .put("id", KEY_ID)
                .put("type", "JsonWebKey2020")
                .put("controller", DID)
                .set("publicKeyJwk", key.verifyingKey().jwk());
        document.putArray("assertionMethod").add(KEY_ID);
        return document;
    }

    /** An AgeOver18Credential goes in a {@code vc} claim, as its specification has it; the rest follow data model 2.0. */
    public String credential(String type, ObjectNode subject, Holder holder, Instant issued) {
        ObjectNode body = body(type, DID, subject.deepCopy().put("id", holder.did()), issued);
        ObjectNode header = Json.object().put("kid", KEY_ID);
        if (!type.equals(Kind.AGE_OVER_18.type())) {
            return key.jws(header.put("typ", "vc+jwt"), body);
        }
        return key.jws(
                header.put("typ", "JWT"),
                Json.object()
                        .put("iss", DID)
                        .put("sub", holder.did())
                        .put("nbf", issued.getEpochSecond())
                        .put("exp", issued.plus(SpanishIssuer.CREDENTIAL_LIFE).getEpochSecond())
                        .set("vc", body.retain("@context", "type", "credentialSubject")));
    }

    static ObjectNode body(String type, String issuer, ObjectNode subject, Instant issued) {
        Instant from = issued.truncatedTo(ChronoUnit.SECONDS);
        ObjectNode body = Json.object()
                .put("id", Holder.NO_ID)
                .put("issuer", issuer)
                .put("validFrom", from.toString())
                .put("validUntil", from.plus(SpanishIssuer.CREDENTIAL_LIFE).toString());
        body.putArray("@context").add(Holder.CONTEXT);
        body.putArray("type").add("VerifiableCredential").add(type);
        return body.set("credentialSubject", subject);
    }
}
