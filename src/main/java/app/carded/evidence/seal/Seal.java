package app.carded.evidence.seal;

import app.carded.input.Refusal;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A seal taken apart, and not yet believed. The number, name, photograph and address are skipped unread. */
record Seal(BigInteger signerSerial, int feature, Map<Integer, byte[]> fields, byte[] signed, byte[] signature) {
    static final int SIMPLE = 7;
    static final int FULL = 8;
    static final int AGE = 9;

    static final int BIRTH_DATE = 0x42;
    static final int DOCUMENT_EXPIRY = 0x4c;
    static final int ADULT = 0x70;
    static final int CODE_EXPIRY = 0x80;

    private static final Set<Integer> READ = Set.of(BIRTH_DATE, DOCUMENT_EXPIRY, ADULT, CODE_EXPIRY);
    private static final int SIGNATURE = 0xff;
    private static final int MAGIC_AND_VERSION = 0xdc03;
    private static final int IDENTITY_CATEGORY = 9;
    private static final int TWO_DATES = 6;
    private static final Pattern SIGNER = Pattern.compile("ESPN[0-9A-F]{2}");
    private static final Pattern SERIAL = Pattern.compile("[0-9A-F]+");

    static boolean begins(byte[] bytes) {
        return bytes.length >= 2 && Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort()) == MAGIC_AND_VERSION;
    }

    static Seal parse(byte[] bytes) {
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes).position(2);
            BigInteger serial = signerSerial(in);
            take(in, TWO_DATES);
            int feature = unsigned(in);
            if (unsigned(in) != IDENTITY_CATEGORY || feature < SIMPLE || feature > AGE) {
                throw foreign();
            }
            Map<Integer, byte[]> fields = fields(in);
            byte[] signed = Arrays.copyOf(bytes, in.position() - 1);
            byte[] signature = take(in, length(in));
            requireEnd(in);
            return new Seal(serial, feature, fields, signed, signature);
        } catch (BufferUnderflowException cutOff) {
            throw damaged("it is cut off");
        }
    }

    Optional<byte[]> field(int tag) {
        return Optional.ofNullable(fields.get(tag));
    }

    static Refusal damaged(String cause) {
        return new Refusal(
                "The MiDNI code cannot be read because " + cause + "; ask for a new code and scan it again.");
    }

    private static Refusal foreign() {
        return new Refusal("The code is a digital seal, but not one of MiDNI's three; ask for another proof of age.");
    }

    private static BigInteger signerSerial(ByteBuffer in) {
        String country = C40.read(in, 2);
        String signer = C40.read(in, 6);
        if (!country.equals("ES") || !SIGNER.matcher(signer).matches()) {
            throw foreign();
        }
        String serial = C40.read(in, Integer.parseInt(signer.substring(4), 16));
        if (!SERIAL.matcher(serial).matches()) {
            throw damaged("it names no certificate");
        }
        return new BigInteger(serial, 16);
    }

    /** Reads up to and including the signature's tag. */
    private static Map<Integer, byte[]> fields(ByteBuffer in) {
        Map<Integer, byte[]> fields = new HashMap<>();
        for (int tag = unsigned(in); tag != SIGNATURE; tag = unsigned(in)) {
            int length = length(in);
            if (!READ.contains(tag)) {
                in.position(in.position() + length);
            } else if (fields.put(tag, take(in, length)) != null) {
                throw damaged("it holds one field twice");
            }
        }
        return fields;
    }

    /** A DER length. No QR holds more than two bytes can count. */
    private static int length(ByteBuffer in) {
        int first = unsigned(in);
        int length = switch (first) {
            case 0x81 -> unsigned(in);
            case 0x82 -> Short.toUnsignedInt(in.getShort());
            default -> first < 0x80 ? first : Integer.MAX_VALUE;
        };
        if (length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return length;
    }

    /** Only a scanner's line end may follow the signature. */
    private static void requireEnd(ByteBuffer in) {
        while (in.hasRemaining()) {
            int extra = unsigned(in);
            if (extra != '\r' && extra != '\n') {
                throw damaged("unsigned data follows its signature");
            }
        }
    }

    private static byte[] take(ByteBuffer in, int length) {
        byte[] value = new byte[length];
        in.get(value);
        return value;
    }

    private static int unsigned(ByteBuffer in) {
        return Byte.toUnsignedInt(in.get());
    }
}
