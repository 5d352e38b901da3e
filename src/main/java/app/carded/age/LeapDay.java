package app.carded.age;

import java.time.LocalDate;
import java.time.Month;

/** When somebody born on 29 February has their birthday in a common year. */
public enum LeapDay {
    MARCH_1,
    FEBRUARY_28;

    /** The latest date of birth of anyone who is {@code years} old today. */
    public LocalDate latestBirthDate(int years, LocalDate today) {
        LocalDate born = today.minusYears(years);
        boolean lastOfFebruary = today.getMonth() == Month.FEBRUARY && today.getDayOfMonth() == today.lengthOfMonth();
        return this == FEBRUARY_28 && lastOfFebruary ? born.withDayOfMonth(born.lengthOfMonth()) : born;
    }
}
