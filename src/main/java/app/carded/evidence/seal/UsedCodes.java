package app.carded.evidence.seal;

import app.carded.crypto.Bytes;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/**
 * The codes that have passed, each until it expires, in memory alone. A code is known by what was signed and not by its
 * signature, because anybody can turn one ECDSA signature into a second that is just as good.
 */
public final class UsedCodes {
    private final int capacity;
    private final Map<String, Instant> expiries = new HashMap<>();

    /** Keeps a digest from being matched to a person by trying out birth dates and document numbers. */
    private final byte[] salt = Bytes.random(16);

    public UsedCodes(int capacity) {
        this.capacity = capacity;
    }

    /** Whether this is the code's first use. */
    synchronized boolean use(byte[] signed, Instant expiry, Instant now) {
        expiries.values().removeIf(now::isAfter);
        // When it is full the new code fails, because to forget a live one would let that pass again.
        Rejection.require(expiries.size() < capacity, Reason.STATUS_UNKNOWN);
        byte[] salted = ByteBuffer.allocate(salt.length + signed.length)
                .put(salt)
                .put(signed)
                .array();
        return expiries.putIfAbsent(Bytes.hex(Bytes.sha256(salted)), expiry) == null;
    }
}
