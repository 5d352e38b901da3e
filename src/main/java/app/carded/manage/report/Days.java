package app.carded.manage.report;

import app.carded.input.Misconfiguration;
import app.carded.journal.Span;
import java.time.LocalDate;
import java.time.ZoneId;

/** Calendar days, the first and the last included. */
public record Days(LocalDate first, LocalDate last) {
    public static final Days ALL = new Days(LocalDate.of(1900, 1, 1), LocalDate.of(9999, 12, 31));

    public Days {
        if (last.isBefore(first)) {
            throw new Misconfiguration(
                    "The period ends on %s, before it starts on %s; swap the dates.".formatted(last, first));
        }
        if (first.getYear() < 1900 || last.getYear() > 9999) {
            throw new Misconfiguration("The period lies outside the years 1900 to 9999; correct its dates.");
        }
    }

    /** So many days, of which {@code last} is the last. */
    public static Days upTo(LocalDate last, int count) {
        return new Days(last.minusDays(count - 1L), last);
    }

    public Span in(ZoneId zone) {
        return equals(ALL) ? Span.ALWAYS : Span.ofDays(first, last, zone);
    }
}
