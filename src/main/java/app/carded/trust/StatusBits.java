package app.carded.trust;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.io.ByteArrayOutputStream;
import java.lang.ref.SoftReference;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** The statuses of a Token Status List, kept compressed until a credential asks for one. */
final class StatusBits {
    static final int MAX_INFLATED_BYTES = 16 * InputFile.MIB;
    private static final Set<Integer> WIDTHS = Set.of(1, 2, 4, 8);

    private final int width;
    private final byte[] compressed;
    private volatile SoftReference<byte @Nullable []> inflated = new SoftReference<>(null);

    StatusBits(int width, byte[] compressed) {
        if (!WIDTHS.contains(width)) {
            throw new Refusal("A status list must have 1, 2, 4 or 8 bits for each status; tell its issuer.");
        }
        this.width = width;
        this.compressed = compressed;
    }

    int width() {
        return width;
    }

    byte[] compressed() {
        return compressed;
    }

    /** The number of statuses. Refuses a damaged or oversized list. */
    long size() {
        return (long) bytes().length * Byte.SIZE / width;
    }

    /** Zero means valid. The index must be below the size. */
    int at(long index) {
        long bit = index * width;
        return (bytes()[(int) (bit / Byte.SIZE)] >> (bit % Byte.SIZE)) & ((1 << width) - 1);
    }

    private byte[] bytes() {
        byte[] bytes = inflated.get();
        if (bytes == null) {
            bytes = inflate();
            inflated = new SoftReference<>(bytes);
        }
        return bytes;
    }

    private byte[] inflate() {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(compressed);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            byte[] chunk = new byte[64 * InputFile.KIB];
            while (!inflater.finished()) {
                int length = inflater.inflate(chunk);
                if (length == 0 && !inflater.finished()) {
                    throw new DataFormatException("cut off");
                }
                if (out.size() + length > MAX_INFLATED_BYTES) {
                    throw new Refusal("A status list inflates past the limit of %s; tell its issuer."
                            .formatted(InputFile.size(MAX_INFLATED_BYTES)));
                }
                out.write(chunk, 0, length);
            }
            return out.toByteArray();
        } catch (DataFormatException e) {
            throw new Refusal("A status list is damaged or cut off; fetch it again.", e);
        } finally {
            inflater.end();
        }
    }
}
