package app.carded.evidence.document;

import app.carded.age.AgeProof;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Pattern;

/** A zone's {@code YYMMDD}, any part of which may be unknown. What is unknown is taken against the holder. */
final class MrzDate {
    private static final Pattern PARTS = Pattern.compile("(?:\\d\\d|<<){3}");
    private static final String UNKNOWN = "<<";
    private static final String NO_EXPIRY = "<<<<<<";
    private static final int CENTURY = 100;
    private static final int LONGEST_VALIDITY_YEARS = 50;

    private MrzDate() {}

    /** The year is the latest one that does not put the birth in the future. */
    static AgeProof birth(String text, LocalDate today) {
        requireParts(text, "birth date");
        if (text.startsWith(UNKNOWN)) {
            return new AgeProof.Unbounded();
        }
        int year = latestYear(text, today.getYear());
        // A date that may already have come is a baby's, not a centenarian's.
        int earliest = part(text, 2, 1) * CENTURY + part(text, 4, 1);
        if (year == today.getYear() && earliest > today.getMonthValue() * CENTURY + today.getDayOfMonth()) {
            year -= CENTURY;
        }
        try {
            YearMonth month = YearMonth.of(year, part(text, 2, 12));
            return new AgeProof.BornBy(month.atDay(part(text, 4, month.lengthOfMonth())));
        } catch (DateTimeException impossible) {
            throw Mrz.unreadable("its birth date is no day of the calendar");
        }
    }

    static LocalDate expiry(String text, LocalDate today) {
        if (text.equals(NO_EXPIRY)) {
            return LocalDate.MAX;
        }
        requireParts(text, "expiry date");
        if (text.startsWith(UNKNOWN)) {
            throw Mrz.unreadable("its expiry date has no year");
        }
        try {
            return LocalDate.of(
                    latestYear(text, today.getYear() + LONGEST_VALIDITY_YEARS), part(text, 2, 1), part(text, 4, 1));
        } catch (DateTimeException impossible) {
            throw Mrz.unreadable("its expiry date is no day of the calendar");
        }
    }

    private static void requireParts(String text, String what) {
        if (!PARTS.matcher(text).matches()) {
            throw Mrz.unreadable("its " + what + " is not a date");
        }
    }

    private static int latestYear(String text, int limit) {
        return limit - Math.floorMod(limit - part(text, 0, 0), CENTURY);
    }

    private static int part(String text, int at, int ifUnknown) {
        return text.startsWith(UNKNOWN, at) ? ifUnknown : Integer.parseInt(text, at, at + 2, 10);
    }
}
