package app.carded.http;

import java.util.function.LongSupplier;

/**
 * A token bucket that only refused requests draw on. It is one for all clients: a whole shop may share an address, and
 * no address is kept. A request that belongs to an open check is served however empty the bucket is.
 */
final class JunkLimit {
    static final int BURST = 300;
    static final int PER_SECOND = 20;

    private final LongSupplier nanos;
    private double tokens = BURST;
    private long refilledAt;

    JunkLimit(LongSupplier nanos) {
        this.nanos = nanos;
        this.refilledAt = nanos.getAsLong();
    }

    /** Counts one junk request, and tells whether junk is now over the limit. */
    synchronized boolean exceeded() {
        long now = nanos.getAsLong();
        tokens = Math.min(BURST, tokens + (now - refilledAt) / 1e9 * PER_SECOND);
        refilledAt = now;
        if (tokens < 1) {
            return true;
        }
        tokens--;
        return false;
    }
}
