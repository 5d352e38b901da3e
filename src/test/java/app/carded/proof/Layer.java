package app.carded.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.carded.crypto.Bytes;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Verdict;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * One level of a genuine answer. Bytes are held as Latin-1 text, so that tokens and binary data are handled alike.
 *
 * @param send puts a replacement into the levels around it, signed and encrypted anew, and gives that to the kiosk
 * @param mayPass whether a replacement still holds all that was signed
 */
record Layer(
        String name, Shape shape, String genuine, Function<String, Optional<Verdict>> send, Predicate<String> mayPass) {
    /** What a mutation can know of a layer's structure. */
    enum Shape {
        BYTES,
        FORM,
        JSON,
        JOSE,
        CBOR,
        SD_JWT
    }

    /** A level that this one contains. {@code wrap} makes this one around it. */
    Layer inner(String part, Shape its, String content, UnaryOperator<String> wrap, Predicate<String> intact) {
        return new Layer(name + " > " + part, its, content, wrap.andThen(send), intact);
    }

    /** A level of a minor's answer, which must fail whatever is done to it. */
    Layer ofMinor() {
        return new Layer("minor, " + name, shape, genuine, send, anything -> false);
    }

    boolean passes(String replacement) {
        return send.apply(replacement).filter(Verdict::passed).isPresent();
    }

    static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    static String encode(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes(text));
    }

    static String decode(String base64url) {
        return text(Base64.getUrlDecoder().decode(base64url));
    }

    static String claimsOf(String jws) {
        return decode(jws.split("\\.", -1)[1]);
    }

    /** A JWS with the header of {@code model} and any payload. */
    static String signedLike(String model, String payload, SigningKey key) {
        String input = model.substring(0, model.indexOf('.') + 1) + encode(payload);
        return input + "." + Bytes.base64url(key.sign(key.algorithm(), bytes(input)));
    }
}
