package app.carded.counter;

import app.carded.age.Requirement;
import app.carded.check.Outcome;
import app.carded.issuance.Offer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Where an in-person check stands after the cashier has acted. */
public sealed interface Step {
    /** The estimate is recorded and does not pass. A till's check is still open for the proof. */
    record AskForProof() implements Step {}

    /** The document's dates are good, but anybody could have printed it. Nothing is recorded yet. */
    final class Confirm implements Step {
        private final Requirement met;
        private final AtomicBoolean answered = new AtomicBoolean();

        Confirm(Requirement met) {
            this.met = met;
        }

        /** True once, and only for a rule no stricter than the one that the scan was judged by, on the same day. */
        boolean vouchesFor(Requirement rule) {
            return !answered.getAndSet(true)
                    && rule.today().equals(met.today())
                    && !rule.latestBirthDate().isBefore(met.latestBirthDate());
        }
    }

    /**
     * The journal has the outcome.
     *
     * @param takeAway opens an offer of credentials, after a pass in a shop that hands them out
     */
    record Decided(String check, Outcome outcome, Optional<Supplier<Offer>> takeAway) implements Step {}
}
