package app.carded.evidence.sdjwt;

import static app.carded.evidence.Rejection.require;

import app.carded.evidence.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code iat}, {@code nbf} and {@code exp}, each checked where it is present. */
final class JwtDates {
    static final Duration SKEW = Duration.ofSeconds(60);

    private JwtDates() {}

    static void requireCurrent(ObjectNode claims, Instant now, Reason early, Reason late) {
        Instant latestStart = now.plus(SKEW);
        require(read(claims, "iat").filter(latestStart::isBefore).isEmpty(), early);
        require(read(claims, "nbf").filter(latestStart::isBefore).isEmpty(), early);
        require(read(claims, "exp").map(now::isBefore).orElse(true), late);
    }

    static Optional<Instant> read(ObjectNode claims, String name) {
        JsonNode seconds = claims.get(name);
        if (seconds == null) {
            return Optional.empty();
        }
        require(seconds.isNumber() && Math.abs(seconds.doubleValue()) < 1e15, Reason.MALFORMED);
        return Optional.of(Instant.ofEpochSecond((long) seconds.doubleValue()));
    }
}
