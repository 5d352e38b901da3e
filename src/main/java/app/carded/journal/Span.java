package app.carded.journal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** The moments from {@code from} up to, and without, {@code until}. */
public record Span(Instant from, Instant until) {
    public static final Span ALWAYS =
            new Span(Instant.ofEpochMilli(Long.MIN_VALUE), Instant.ofEpochMilli(Long.MAX_VALUE));

    /** Whole days in a time zone, the first and the last included. */
    public static Span ofDays(LocalDate first, LocalDate last, ZoneId zone) {
        return new Span(
                first.atStartOfDay(zone).toInstant(),
                last.plusDays(1).atStartOfDay(zone).toInstant());
    }
}
