package app.carded.evidence.sdjwt;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.crypto.Jws;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Judge;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.Terms;
import app.carded.evidence.VerifiedCredential;
import app.carded.input.Json;
import app.carded.practice.eu.EuIssuer;
import app.carded.testing.Shops;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A good presentation by an adult, laid open so that a test can change one part before it is signed. */
final class Answer {
    static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
    static final long SECONDS = NOW.getEpochSecond();
    static final String AUDIENCE = "x509_san_dns:shop.example";
    static final String NONCE = "this-check";
    static final String VCT = EuIssuer.SD_JWT_PID;
    static final EuIssuer ISSUER = new EuIssuer(NOW);
    static final Terms TERMS = Shops.trusting(ISSUER.anchor(), EuIssuer.TYPES, NOW);

    SigningKey issuerKey = ISSUER.signer().key();
    SigningKey holderKey = SigningKey.generate(KeyType.P256);
    String hash = "SHA-256";
    final ObjectNode header =
            Json.object().put("typ", "dc+sd-jwt").set("x5c", ISSUER.signer().x5c());
    final ObjectNode payload = Json.object().put("vct", VCT).put("iat", SECONDS).put("exp", SECONDS + 3600);
    final ArrayNode digests = payload.putArray("_sd");
    final List<String> disclosures = new ArrayList<>();
    final ObjectNode bindingHeader = Json.object().put("typ", "kb+jwt");
    final ObjectNode binding =
            Json.object().put("iat", SECONDS).put("aud", AUDIENCE).put("nonce", NONCE);

    Answer() {
        payload.putObject("cnf").set("jwk", holderKey.verifyingKey().jwk());
        digests.add(disclose("['salt','birthdate','1990-01-01']"));
    }

    static Reason judge(Consumer<Answer> change) {
        Answer answer = new Answer();
        change.accept(answer);
        return judge(answer.compact());
    }

    /** Lets anything but a {@link Rejection} through, so that a test sees a verifier that merely crashed. */
    static Reason judge(String presentation) {
        try {
            return Judge.verdict(verify(presentation), TERMS, NONCE).reason();
        } catch (Rejection rejection) {
            return rejection.reason();
        }
    }

    static VerifiedCredential verify(String presentation) {
        return SdJwtVerifier.verify(presentation, AUDIENCE, NONCE, List.of(VCT), TERMS);
    }

    /** JSON with single quotes for double ones. */
    static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'), "The test's JSON");
    }

    /** Sends a disclosure along, and returns its digest for the test to put somewhere. */
    String disclose(String json) {
        String disclosure = Bytes.base64url(json.replace('\'', '"').getBytes(UTF_8));
        disclosures.add(disclosure);
        return digest(disclosure);
    }

    String digest(String text) {
        return Bytes.base64url(Bytes.digest(hash, text.getBytes(US_ASCII)));
    }

    String unbound() {
        return issuerKey.jws(header, payload) + "~"
                + disclosures.stream().map(each -> each + "~").collect(Collectors.joining());
    }

    String bind(String sdJwt) {
        return sdJwt
                + holderKey.jws(
                        bindingHeader,
                        Json.object().put("sd_hash", digest(sdJwt)).setAll(binding));
    }

    String compact() {
        return bind(unbound());
    }

    /** The JWT under another {@code alg}, with the signature given. */
    static String relabelled(String jwt, String algorithm, String signature) {
        Jws parsed = Jws.parse(jwt, "It");
        return Bytes.base64url(Json.bytes(parsed.header().put("alg", algorithm))) + "."
                + Bytes.base64url(parsed.payload()) + "." + signature;
    }
}
