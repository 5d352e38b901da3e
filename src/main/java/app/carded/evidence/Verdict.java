package app.carded.evidence;

import java.net.URI;
import java.util.List;
import java.util.function.Supplier;

/**
 * The end of a verification. Claims stop here.
 *
 * @param uncheckedStatus the status list or CRL that a trusted issuer named and the cache does not hold
 */
public record Verdict(Reason reason, List<URI> uncheckedStatus) {

    public static Verdict of(Reason reason) {
        return new Verdict(reason, List.of());
    }

    /** Runs a verification so that it fails closed: whatever it throws is a FAIL. */
    public static Verdict reachedBy(Supplier<Verdict> verification) {
        try {
            return verification.get();
        } catch (Rejection rejection) {
            return of(rejection.reason());
        } catch (RuntimeException unreadable) {
            // Not logged, because a parser's message may quote the evidence.
            return of(Reason.MALFORMED);
        }
    }

    public boolean passed() {
        return reason == Reason.OK;
    }

    /** {@code PASS}, or {@code FAIL} and the reason code, as the commands print it. */
    public String line() {
        return passed() ? "PASS" : "FAIL " + reason.code();
    }
}
