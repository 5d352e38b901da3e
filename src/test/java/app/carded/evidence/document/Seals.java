package app.carded.evidence.document;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.crypto.Algorithm;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Makes MiDNI codes as the police app does, under a signer of its own. */
public final class Seals {
    public static final int SIMPLE = 7;
    public static final int FULL = 8;
    public static final int AGE = 9;

    private final Identity signer;

    public Seals(Instant now) {
        signer = new CertificateDraft(
                        "Specimen seal",
                        SigningKey.generate(KeyType.P256),
                        now.minus(Duration.ofDays(1)),
                        now.plus(Duration.ofDays(3650)))
                .selfSigned();
    }

    public Seals(Identity signer) {
        this.signer = signer;
    }

    public X509Certificate certificate() {
        return signer.certificate();
    }

    /** A code of the age kind. */
    public byte[] adult(boolean adult, Instant until) {
        return signed(AGE, field(0x40, "00000000T"), field(0x70, new byte[] {(byte) (adult ? 1 : 0)}), until(until));
    }

    /** A code of the simple or the full kind, with a photograph's worth of noise. Dates are DD-MM-YYYY. */
    public byte[] born(int feature, String birth, String cardExpiry, Instant until) {
        byte[] photograph = new byte[860];
        new Random(feature).nextBytes(photograph);
        return signed(
                feature,
                field(0x44, "SPECIMEN"),
                field(0x42, birth),
                field(0x4c, cardExpiry),
                field(0x50, photograph),
                until(until));
    }

    public byte[] signed(int feature, byte[]... fields) {
        return signedAs(certificate().getSerialNumber(), feature, fields);
    }

    byte[] signedAs(BigInteger serial, int feature, byte[]... fields) {
        String reference = serial.toString(16).toUpperCase(Locale.ROOT);
        ByteArrayOutputStream seal = new ByteArrayOutputStream();
        seal.writeBytes(new byte[] {(byte) 0xdc, 3});
        seal.writeBytes(c40("ES "));
        seal.writeBytes(c40("ESPN%02X%s".formatted(reference.length(), reference)));
        seal.writeBytes(new byte[] {0x5e, 0x2d, 0x79, 0x5e, 0x2d, 0x79, (byte) feature, 9});
        Arrays.stream(fields).forEach(seal::writeBytes);
        seal.writeBytes(field(0xff, signer.key().sign(Algorithm.ES256, seal.toByteArray())));
        return seal.toByteArray();
    }

    static byte[] until(Instant expiry) {
        return field(0x80, DateTimeFormatter.ofPattern("dd-MM-uuuu HH:mm:ss").format(expiry.atOffset(ZoneOffset.UTC)));
    }

    static byte[] field(int tag, String value) {
        return field(tag, value.getBytes(US_ASCII));
    }

    static byte[] field(int tag, byte[] value) {
        ByteArrayOutputStream field = new ByteArrayOutputStream();
        field.write(tag);
        if (value.length > 0xff) {
            field.write(0x82);
            field.write(value.length >> 8);
        } else if (value.length > 0x7f) {
            field.write(0x81);
        }
        field.write(value.length);
        field.writeBytes(value);
        return field.toByteArray();
    }

    private static byte[] c40(String text) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int i = 0; i < text.length(); i += 3) {
            int pair = i + 1 == text.length()
                    ? 0xfe00 + text.charAt(i) + 1
                    : 1600 * value(text, i) + 40 * value(text, i + 1) + value(text, i + 2) + 1;
            packed.write(pair >> 8);
            packed.write(pair);
        }
        return packed.toByteArray();
    }

    private static int value(String text, int at) {
        return at < text.length() ? Character.digit(text.charAt(at), 36) + 4 : 0;
    }
}
