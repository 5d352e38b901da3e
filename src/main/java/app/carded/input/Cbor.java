package app.carded.input;

import com.ethlo.time.ITU;
import com.upokecenter.cbor.CBOREncodeOptions;
import com.upokecenter.cbor.CBORException;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;

/** Strict CBOR: one value, no duplicate keys, bounded size and depth, and errors that never echo the content. */
public final class Cbor {
    public static final int MAX_BYTES = 32 * InputFile.MIB;
    public static final int MAX_DEPTH = 32;
    public static final int MAX_ITEMS = 200_000;

    /** The tag of a byte string that holds CBOR of its own. */
    public static final int EMBEDDED = 24;

    private static final CBOREncodeOptions OPTIONS = new CBOREncodeOptions("keepkeyorder=true");

    private Cbor() {}

    /** {@code what} names the input in the refusal. */
    public static CBORObject parse(byte[] cbor, String what) {
        CborOutline.check(cbor, what);
        return decode(cbor, what);
    }

    /** The same, for a value whose embedded items are digested or signed. */
    public static Received receive(byte[] cbor, String what) {
        Iterator<byte[]> encodings = CborOutline.check(cbor, what).iterator();
        Received received = new Received(decode(cbor, what));
        received.remember(received.root, encodings);
        return received;
    }

    /** Wraps an encoding as an embedded item. */
    public static CBORObject embed(byte[] encoded) {
        return CBORObject.FromObjectAndTag(encoded, EMBEDDED);
    }

    /** The member of a map, by a text or an integer key. Empty too where {@code parent} is no map. */
    public static Optional<CBORObject> member(CBORObject parent, Object key) {
        return parent.getType() == CBORType.Map
                ? Optional.ofNullable(parent.get(CBORObject.FromObject(key)))
                : Optional.empty();
    }

    /** The member if it has this type. Nothing is coerced. */
    public static Optional<CBORObject> member(CBORObject parent, Object key, CBORType type) {
        return member(parent, key).filter(value -> value.getType() == type);
    }

    public static Optional<String> string(CBORObject parent, Object key) {
        return member(parent, key, CBORType.TextString).map(CBORObject::AsString);
    }

    public static Optional<byte[]> bytes(CBORObject parent, Object key) {
        return member(parent, key, CBORType.ByteString).map(CBORObject::GetByteString);
    }

    public static Optional<Long> integer(CBORObject parent, Object key) {
        return member(parent, key, CBORType.Integer)
                .filter(CBORObject::CanValueFitInInt64)
                .map(CBORObject::AsInt64Value);
    }

    /** The member if it is an RFC 3339 date and time, tagged or not, with or without fractions of a second. */
    public static Optional<Instant> instant(CBORObject parent, Object key) {
        try {
            return string(parent, key).map(text -> ITU.parseDateTime(text).toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static CBORObject decode(byte[] cbor, String what) {
        try {
            return CBORObject.DecodeFromBytes(cbor, OPTIONS);
        } catch (CBORException e) {
            // The cause is dropped: its message may quote the input.
            throw invalid(what);
        }
    }

    static Refusal invalid(String what) {
        return new Refusal(what + " is not valid CBOR; it is cut off, damaged or repeats a key.");
    }

    /** A value that still knows how each of its embedded items was written, which decoding alone forgets. */
    public static final class Received {
        private final CBORObject root;
        private final IdentityHashMap<CBORObject, byte[]> encodings = new IdentityHashMap<>();

        private Received(CBORObject root) {
            this.root = root;
        }

        public CBORObject root() {
            return root;
        }

        /** The tag, length and content of an embedded item, as they arrived. Empty for any other item. */
        public Optional<byte[]> encodingOf(CBORObject item) {
            return Optional.ofNullable(encodings.get(item));
        }

        /** The tree keeps the order of the bytes, so it meets the embedded items in the order that the outline did. */
        private void remember(CBORObject item, Iterator<byte[]> inOrder) {
            CBORType type = item.getType();
            if (type == CBORType.Map) {
                for (Map.Entry<CBORObject, CBORObject> entry : item.getEntries()) {
                    remember(entry.getKey(), inOrder);
                    remember(entry.getValue(), inOrder);
                }
            } else if (type == CBORType.Array) {
                item.getValues().forEach(element -> remember(element, inOrder));
            } else if (type == CBORType.ByteString && item.HasMostInnerTag(EMBEDDED)) {
                encodings.put(item, inOrder.next());
            }
        }
    }
}
