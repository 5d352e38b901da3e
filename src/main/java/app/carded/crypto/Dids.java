package app.carded.crypto;

import static org.bouncycastle.util.Arrays.concatenate;

import app.carded.input.Json;
import app.carded.input.Refusal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.codec.binary.Base58;
import org.bouncycastle.asn1.pkcs.RSAPublicKey;
import org.bouncycastle.util.BigIntegers;
import tools.jackson.databind.JsonNode;

/** The DIDs that spell out their own key: {@code did:key} and {@code did:jwk}. */
public final class Dids {
    /** Room for an RSA key of 8192 bits as a JWK. Base58 takes quadratic time, so the length is bounded first. */
    public static final int MAX_LENGTH = 2400;

    private static final String KEY = "did:key:z";
    private static final String JWK = "did:jwk:";

    private static final String BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
    private static final int[] DIGIT_OF_ASCII =
            IntStream.range(0, 128).map(BASE58::indexOf).toArray();
    private static final int DIGITS_PER_LONG = 10;

    /** Multicodec prefixes, as the varints that start the key's bytes. */
    private static final String JWK_JCS_PUB = "d1d603";

    private static final Map<String, KeyType> CODECS = Map.of(
            "8024", KeyType.P256,
            "8124", KeyType.P384,
            "8224", KeyType.P521,
            "e701", KeyType.SECP256K1,
            "ed01", KeyType.ED25519,
            "8524", KeyType.RSA);

    private Dids() {}

    public static boolean spellsItsKey(String did) {
        return did.startsWith("did:key:") || did.startsWith(JWK);
    }

    /** The DID of a DID URL. */
    public static String withoutFragment(String didUrl) {
        int hash = didUrl.indexOf('#');
        return hash < 0 ? didUrl : didUrl.substring(0, hash);
    }

    public static VerifyingKey keyOf(String didUrl) {
        String did = withoutFragment(didUrl);
        if (did.length() > MAX_LENGTH) {
            throw new Refusal("The DID is longer than " + MAX_LENGTH + " characters.");
        }
        if (did.startsWith(JWK)) {
            return fromJwk(Bytes.fromBase64url(did.substring(JWK.length()), "The DID"));
        }
        if (!did.startsWith(KEY)) {
            throw new Refusal("The DID is neither a base58 did:key nor a did:jwk.");
        }
        byte[] bytes = base58(did.substring(KEY.length()));
        String prefix = Bytes.hex(Arrays.copyOf(bytes, 3));
        if (prefix.equals(JWK_JCS_PUB)) {
            return fromJwk(Arrays.copyOfRange(bytes, 3, bytes.length));
        }
        KeyType type = CODECS.get(prefix.substring(0, 4));
        if (type == null) {
            throw new Refusal("The did:key holds a kind of key that Carded does not accept.");
        }
        return fromRaw(type, Arrays.copyOfRange(bytes, 2, bytes.length));
    }

    /** The {@code jwk_jcs-pub} spelling, which the Spanish wallet uses. */
    public static String didKey(VerifyingKey key) {
        return KEY
                + new Base58().encodeToString(concatenate(HexFormat.of().parseHex(JWK_JCS_PUB), Json.bytes(key.jwk())));
    }

    public static String didJwk(VerifyingKey key) {
        return JWK + Bytes.base64url(Json.bytes(key.jwk()));
    }

    private static VerifyingKey fromJwk(byte[] json) {
        JsonNode jwk = Json.parseObject(json, "The DID's key");
        if (!Json.string(jwk, "use").orElse("sig").equals("sig")) {
            throw new Refusal("The DID's key is not for signing.");
        }
        return VerifyingKey.ofJwk(jwk);
    }

    private static VerifyingKey fromRaw(KeyType type, byte[] raw) {
        try {
            return switch (type) {
                case RSA -> {
                    RSAPublicKey rsa = RSAPublicKey.getInstance(raw);
                    yield VerifyingKey.rsa(rsa.getModulus(), rsa.getPublicExponent());
                }
                case ED25519, P256, P384, P521, SECP256K1 -> VerifyingKey.ofPoint(type, raw);
            };
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Refusal("The did:key holds a damaged RSA key.");
        }
    }

    /**
     * Ten digits at a time, which fit a long. Commons Codec multiplies a BigInteger for each one, and every W3C check
     * decodes its holder's DID.
     */
    static byte[] base58(String text) {
        BigInteger number = BigInteger.ZERO;
        for (int start = 0; start < text.length(); start += DIGITS_PER_LONG) {
            long digits = 0;
            long scale = 1;
            for (int at = start; at < Math.min(text.length(), start + DIGITS_PER_LONG); at++) {
                char character = text.charAt(at);
                int digit = character < DIGIT_OF_ASCII.length ? DIGIT_OF_ASCII[character] : -1;
                if (digit < 0) {
                    throw new Refusal("The did:key has a character that is not base58; check it for a misprint.");
                }
                digits = digits * BASE58.length() + digit;
                scale *= BASE58.length();
            }
            number = number.multiply(BigInteger.valueOf(scale)).add(BigInteger.valueOf(digits));
        }
        int leadingZeros = 0;
        while (text.startsWith("1", leadingZeros)) {
            leadingZeros++;
        }
        return concatenate(
                new byte[leadingZeros], number.signum() == 0 ? new byte[0] : BigIntegers.asUnsignedByteArray(number));
    }
}
