package app.carded.issuance;

import app.carded.crypto.Bytes;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** The {@code c_nonce} values handed out and not yet used. Anybody may ask for one, so their number is bounded. */
final class Nonces {
    private static final int MOST = 10_000;

    private final Map<String, Instant> ends = new LinkedHashMap<>();
    private final Clock clock;

    Nonces(Clock clock) {
        this.clock = clock;
    }

    synchronized String fresh() {
        if (ends.size() == MOST) {
            ends.remove(ends.keySet().iterator().next());
        }
        String nonce = Bytes.token();
        ends.put(nonce, clock.instant().plus(Offer.LIFE));
        return nonce;
    }

    /** True once for each nonce that is still fresh. */
    synchronized boolean spend(String nonce) {
        Instant end = ends.remove(nonce);
        return end != null && clock.instant().isBefore(end);
    }
}
