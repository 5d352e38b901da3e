package app.carded.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A walk over the heads of a CBOR value that builds nothing. It holds the limits before the library allocates or
 * recurses, and finds where the embedded items lie.
 */
final class CborOutline {
    private static final int BYTES = 2;
    private static final int TEXT = 3;
    private static final int ARRAY = 4;
    private static final int MAP = 5;
    private static final int TAG = 6;
    private static final int ONE_BYTE_ARGUMENT = 24;
    private static final int EIGHT_BYTE_ARGUMENT = 27;
    private static final int INDEFINITE = 31;
    private static final int BREAK = 0xff;

    private final byte[] cbor;
    private final String what;
    private final List<byte[]> embedded = new ArrayList<>();
    private int position;
    private int items;

    private CborOutline(byte[] cbor, String what) {
        this.cbor = cbor;
        this.what = what;
    }

    /** Refuses a value that is cut off or past a limit, and returns the encodings of its embedded items in order. */
    static List<byte[]> check(byte[] cbor, String what) {
        if (cbor.length > Cbor.MAX_BYTES) {
            throw new Refusal(what + " is larger than " + InputFile.size(Cbor.MAX_BYTES) + ".");
        }
        CborOutline outline = new CborOutline(cbor, what);
        outline.item(0);
        if (outline.position != cbor.length) {
            throw Cbor.invalid(what);
        }
        return outline.embedded;
    }

    private void item(int depth) {
        if (depth > Cbor.MAX_DEPTH || ++items > Cbor.MAX_ITEMS) {
            throw new Refusal("%s is past a limit of CBOR: %d levels deep, %d items."
                    .formatted(what, Cbor.MAX_DEPTH, Cbor.MAX_ITEMS));
        }
        int start = position;
        int head = next();
        int major = head >> 5;
        if ((head & INDEFINITE) == INDEFINITE && major >= BYTES && major <= MAP) {
            while (peek() != BREAK) {
                item(depth + 1);
            }
            position++;
            return;
        }
        long argument = argument(head & INDEFINITE);
        switch (major) {
            case BYTES, TEXT -> position += fitting(argument);
            case ARRAY, MAP -> {
                for (int left = fitting(argument) * (major == MAP ? 2 : 1); left > 0; left--) {
                    item(depth + 1);
                }
            }
            case TAG -> {
                boolean embeds = argument == Cbor.EMBEDDED && peek() >> 5 == BYTES;
                item(depth + 1);
                if (embeds) {
                    embedded.add(Arrays.copyOfRange(cbor, start, position));
                }
            }
            default -> {}
        }
    }

    private long argument(int additional) {
        if (additional < ONE_BYTE_ARGUMENT) {
            return additional;
        }
        if (additional > EIGHT_BYTE_ARGUMENT) {
            throw Cbor.invalid(what);
        }
        long argument = 0;
        for (int left = 1 << (additional - ONE_BYTE_ARGUMENT); left > 0; left--) {
            argument = (argument << 8) | next();
        }
        return argument;
    }

    /** A length may not promise more than the bytes that are left. */
    private int fitting(long length) {
        if (length < 0 || length > cbor.length - position) {
            throw Cbor.invalid(what);
        }
        return (int) length;
    }

    private int next() {
        int value = peek();
        position++;
        return value;
    }

    private int peek() {
        if (position == cbor.length) {
            throw Cbor.invalid(what);
        }
        return cbor[position] & 0xff;
    }
}
