package app.carded.evidence;

import static app.carded.evidence.Rejection.require;

import app.carded.age.AgeProof;
import app.carded.age.Requirement;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.OptionalInt;

/** One thing that a credential says about an age, with the earliest and the latest date of birth that it allows today. */
record AgeStatement(AgeProof proof, LocalDate earliest, LocalDate latest) {

    /** Both ages are inclusive. */
    static AgeStatement aged(OptionalInt least, OptionalInt most, Requirement rule) {
        int from = least.orElse(0);
        int to = most.orElse(AgeProof.OLDEST);
        require(0 <= from && from <= to && to <= AgeProof.OLDEST, Reason.STATEMENT_IMPOSSIBLE);
        return new AgeStatement(
                least.isPresent() ? new AgeProof.AtLeast(from) : new AgeProof.Unbounded(),
                earliestAged(to, rule),
                rule.leapDay().latestBirthDate(from, rule.today()));
    }

    static AgeStatement over(int threshold, boolean holds, Requirement rule) {
        require(0 <= threshold && threshold <= AgeProof.OLDEST, Reason.STATEMENT_IMPOSSIBLE);
        return holds
                ? aged(OptionalInt.of(threshold), OptionalInt.empty(), rule)
                : aged(OptionalInt.empty(), OptionalInt.of(threshold - 1), rule);
    }

    /** A full date, a month or a year. */
    static AgeStatement born(int year, OptionalInt month, OptionalInt day, Requirement rule) {
        require(month.isPresent() || day.isEmpty(), Reason.STATEMENT_MALFORMED);
        try {
            LocalDate earliest = LocalDate.of(year, month.orElse(1), day.orElse(1));
            LocalDate latest = day.isPresent()
                    ? earliest
                    : YearMonth.of(year, month.orElse(12)).atEndOfMonth();
            require(
                    !earliest.isAfter(rule.today()) && !latest.isBefore(earliestAged(AgeProof.OLDEST, rule)),
                    Reason.STATEMENT_IMPOSSIBLE);
            return new AgeStatement(new AgeProof.BornBy(latest), earliest, latest);
        } catch (DateTimeException noSuchDay) {
            throw new Rejection(Reason.STATEMENT_IMPOSSIBLE);
        }
    }

    boolean isBirthDate() {
        return proof instanceof AgeProof.BornBy;
    }

    /** An estimate is an estimate in whichever form it is written, a date of birth included. */
    AgeProof proof(boolean estimated, LocalDate today) {
        if (!estimated || proof instanceof AgeProof.Unbounded) {
            return proof;
        }
        return new AgeProof.Estimated(
                proof instanceof AgeProof.AtLeast atLeast
                        ? atLeast.years()
                        : (int) ChronoUnit.YEARS.between(latest, today));
    }

    private static LocalDate earliestAged(int years, Requirement rule) {
        return rule.leapDay().latestBirthDate(years + 1, rule.today()).plusDays(1);
    }

    @Override
    public String toString() {
        return "AgeStatement[withheld]";
    }
}
