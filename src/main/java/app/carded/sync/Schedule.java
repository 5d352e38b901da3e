package app.carded.sync;

import app.carded.trust.Attempt;
import app.carded.trust.Remote;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** When each address is next due in the background. */
final class Schedule {
    /** The wait before a first fetch also keeps an issuer from seeing the moment at which its customer was checked. */
    private static final Duration SHORT_WAIT = Duration.ofMinutes(5);

    private static final Duration LEAST_WAIT = Duration.ofSeconds(10);
    private static final Duration FIRST_RETRY = Duration.ofMinutes(1);
    private static final int MOST_DOUBLINGS = 14;

    private final Map<URI, Instant> firstSeen = new HashMap<>();

    boolean isDue(Remote remote, Duration interval, Instant now) {
        if (remote.last().isEmpty()) {
            Instant seen = firstSeen.computeIfAbsent(remote.address(), address -> now);
            return hasPassed(seen, least(SHORT_WAIT, halfOfWhatIsLeft(remote, seen)), now);
        }
        firstSeen.remove(remote.address());
        Attempt last = remote.last().get();
        return hasPassed(last.time(), least(interval, waitAfter(last, remote)), now);
    }

    /** Fetches come closer together as the end nears, and further apart as a server keeps failing. */
    private static Duration waitAfter(Attempt last, Remote remote) {
        Duration half = halfOfWhatIsLeft(remote, last.time());
        Duration backOff = FIRST_RETRY.multipliedBy(1L << Math.min(Math.max(last.failures() - 1, 0), MOST_DOUBLINGS));
        if (half.isNegative()) {
            return last.failures() > 0 ? backOff : SHORT_WAIT;
        }
        return Collections.max(List.of(LEAST_WAIT, last.failures() > 0 ? least(backOff, half) : half));
    }

    private static Duration halfOfWhatIsLeft(Remote remote, Instant moment) {
        return Duration.ofMillis((remote.end().toEpochMilli() - moment.toEpochMilli()) / 2);
    }

    /** A clock that was set back must not put a fetch off. */
    private static boolean hasPassed(Instant start, Duration wait, Instant now) {
        return now.isBefore(start) || !now.isBefore(start.plus(wait));
    }

    private static Duration least(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
