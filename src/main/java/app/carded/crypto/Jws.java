package app.carded.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JWS that has been read and not yet verified. The caller brings the key: {@code jwk}, {@code jku} and {@code x5u}
 * in the header are never followed.
 */
public final class Jws {
    private final ObjectNode header;
    private final byte[] signed;
    private final byte[] payload;
    private final byte[] signature;
    private final String what;
    private @Nullable ObjectNode claims;

    private Jws(String compact, int firstDot, int secondDot, String what) {
        this.what = what;
        this.header = Json.parseObject(Bytes.fromBase64url(compact.substring(0, firstDot), what), what);
        this.payload = Bytes.fromBase64url(compact.substring(firstDot + 1, secondDot), what);
        this.signature = Bytes.fromBase64url(compact.substring(secondDot + 1), what);
        this.signed = compact.substring(0, secondDot).getBytes(US_ASCII);
    }

    /** Reads the compact form. {@code what} names the token in refusals. */
    public static Jws parse(String compact, String what) {
        int firstDot = compact.indexOf('.');
        int secondDot = compact.indexOf('.', firstDot + 1);
        if (secondDot < 0) {
            throw new Refusal(what + " is not a JWS of three parts; it may be cut off.");
        }
        return new Jws(compact, firstDot, secondDot, what);
    }

    public ObjectNode header() {
        return header;
    }

    public byte[] payload() {
        return payload;
    }

    /** The payload as a JSON object. */
    public ObjectNode claims() {
        if (claims == null) {
            claims = Json.parseObject(payload, what);
        }
        return claims;
    }

    /** Empty where {@code alg} is off the allow-list, or the header needs an extension: Carded knows none. */
    public Optional<Algorithm> algorithm() {
        return header.has("crit") || header.has("b64")
                ? Optional.empty()
                : Json.string(header, "alg").flatMap(Algorithm::named);
    }

    public boolean isSignedBy(VerifyingKey key) {
        return algorithm()
                .filter(algorithm -> key.verifies(algorithm, signed, signature))
                .isPresent();
    }

    /** The certificates of {@code x5c}, leaf first. They prove nothing until the trust snapshot accepts them. */
    public List<byte[]> x5c() {
        try {
            return Json.strings(header.path("x5c")).stream()
                    .map(Base64.getDecoder()::decode)
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new Refusal(what + " has an x5c that is not base64.");
        }
    }
}
