package app.carded.age;

import java.time.LocalDate;
import java.util.Optional;

/**
 * What one sale needs today: a customer born on or before {@code latestBirthDate}.
 *
 * @param today the date in the shop's time zone
 * @param margin the years by which an estimate must exceed the age that the rule needs
 */
public record Requirement(LocalDate today, LocalDate latestBirthDate, LeapDay leapDay, int margin) {

    public static Requirement minimumAge(int years, LocalDate today, LeapDay leapDay, int margin) {
        return new Requirement(today, leapDay.latestBirthDate(years, today), leapDay, margin);
    }

    /** A check passes when the latest birth date that the proof allows is on or before the rule's. */
    public boolean isMetBy(AgeProof proof) {
        return boundOf(proof).filter(bound -> !bound.isAfter(latestBirthDate)).isPresent();
    }

    /** The smallest N for which "over N" proves the rule: the least that a wallet need be asked for. */
    public int leastThreshold() {
        int years = Math.max(0, today.getYear() - latestBirthDate.getYear());
        return isMetBy(new AgeProof.AtLeast(years)) ? years : years + 1;
    }

    /** The youngest estimate that spares the customer from showing proof. */
    public int leastEstimate() {
        return leastThreshold() + margin;
    }

    /** The rule for a basket that holds goods of both. */
    public Requirement and(Requirement other) {
        LocalDate earlier = other.latestBirthDate.isBefore(latestBirthDate) ? other.latestBirthDate : latestBirthDate;
        return new Requirement(today, earlier, leapDay, Math.max(margin, other.margin));
    }

    private Optional<LocalDate> boundOf(AgeProof proof) {
        if (proof instanceof AgeProof.AtLeast atLeast) {
            return Optional.of(leapDay.latestBirthDate(atLeast.years(), today));
        }
        if (proof instanceof AgeProof.Estimated estimate) {
            return Optional.of(leapDay.latestBirthDate(estimate.years() - margin, today));
        }
        return proof instanceof AgeProof.BornBy born ? Optional.of(born.date()) : Optional.empty();
    }
}
