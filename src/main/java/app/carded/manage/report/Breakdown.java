package app.carded.manage.report;

import app.carded.journal.Tally;
import java.time.LocalTime;
import java.util.Locale;

/** What a report counts checks by. */
public enum Breakdown {
    DAY,
    HOUR,
    CATEGORY,
    METHOD,
    REASON,
    SHOP;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its text is the line's label: {@code 2027-01-31}, {@code 18:00} or the journal's code. */
    Object keyOf(Tally tally) {
        return switch (this) {
            case DAY -> tally.time().toLocalDate();
            case HOUR -> LocalTime.of(tally.time().getHour(), 0);
            case CATEGORY -> tally.category();
            case METHOD -> tally.method();
            case REASON -> tally.reason();
            case SHOP -> tally.shop();
        };
    }
}
