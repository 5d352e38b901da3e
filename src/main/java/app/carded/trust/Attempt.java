package app.carded.trust;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The last fetch of an address.
 *
 * @param etag with {@code lastModified}, the validators of the last body that was accepted; empty for none
 * @param failures how many attempts in a row have failed
 * @param clockOffset how far the server's clock was ahead of ours
 */
public record Attempt(
        Instant time, String etag, String lastModified, int failures, String problem, Duration clockOffset) {
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(5);

    public Optional<String> clockWarning(URI address) {
        return clockOffset.abs().compareTo(CLOCK_TOLERANCE) <= 0
                ? Optional.empty()
                : Optional.of(
                        "This computer's clock is %d minutes %s that of %s, and ages depend on it; check the date and time."
                                .formatted(
                                        clockOffset.abs().toMinutes(),
                                        clockOffset.isNegative() ? "ahead of" : "behind",
                                        address.getHost()));
    }
}
