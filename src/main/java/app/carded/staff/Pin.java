package app.carded.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.input.Refusal;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** PINs, and their Argon2id hashes in the PHC string format. */
public final class Pin {
    public static final int SHORTEST = 4;
    public static final int LONGEST = 12;

    /** OWASP's first choice. It fits a heap of 128 MB and does not hold up a queue. */
    private static final int MEMORY_KIB = 19 * 1024;

    private static final int PASSES = 2;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;
    private static final Pattern STORED = Pattern.compile(
            "\\$argon2id\\$v=19\\$m=(\\d{1,5}),t=(\\d),p=1\\$([A-Za-z0-9+/]{22})\\$([A-Za-z0-9+/]{43})");

    private Pin() {}

    public static boolean isWellFormed(String pin) {
        return pin.length() >= SHORTEST
                && pin.length() <= LONGEST
                && pin.chars().allMatch(c -> '0' <= c && c <= '9');
    }

    static String hash(String pin) {
        if (!isWellFormed(pin)) {
            throw new Refusal("A PIN is %d to %d digits; choose another.".formatted(SHORTEST, LONGEST));
        }
        byte[] salt = Bytes.random(SALT_BYTES);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + PASSES + ",p=1$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(argon2id(pin, salt, MEMORY_KIB, PASSES));
    }

    /** A hash that is damaged matches nothing. */
    static boolean matches(String pin, String stored) {
        Matcher parts = STORED.matcher(stored);
        if (!isWellFormed(pin) || !parts.matches()) {
            return false;
        }
        byte[] salt = Base64.getDecoder().decode(parts.group(3));
        return MessageDigest.isEqual(
                argon2id(pin, salt, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))),
                Base64.getDecoder().decode(parts.group(4)));
    }

    /** One at a time, so that the memory is needed only once. */
    private static synchronized byte[] argon2id(String pin, byte[] salt, int memoryKib, int passes) {
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(memoryKib)
                .withIterations(passes)
                .withParallelism(1)
                .withSalt(salt)
                .build());
        byte[] hash = new byte[HASH_BYTES];
        generator.generateBytes(pin.getBytes(UTF_8), hash);
        return hash;
    }
}
