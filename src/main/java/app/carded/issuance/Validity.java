package app.carded.issuance;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;

/** When a credential that is taken away counts. */
record Validity(Instant from, Instant until) {
    /** Everybody in one week gets the same two dates, so that they single nobody out. */
    static Validity rounded(Instant now, int leastDays) {
        Instant monday = LocalDate.ofInstant(now, ZoneOffset.UTC)
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant();
        return new Validity(monday, monday.plus(Duration.ofDays(7L + leastDays)));
    }
}
