package app.carded.age;

import java.time.LocalDate;
import java.util.Optional;

/**
 * A law that tightens a category from a given day.
 *
 * @param age a higher minimum age
 * @param sparesBornBefore those born before this date are exempt from the higher age
 * @param bornBefore only those born before this date may buy
 */
public record RuleChange(
        LocalDate from, Optional<Integer> age, Optional<LocalDate> sparesBornBefore, Optional<LocalDate> bornBefore) {

    /** The latest birth date that this change allows today, whatever else applies. */
    LocalDate latestBirthDate(LocalDate today, LeapDay leapDay) {
        if (today.isBefore(from)) {
            return today;
        }
        LocalDate byAge =
                age.map(years -> leapDay.latestBirthDate(years, today)).orElse(today);
        LocalDate withSpared = sparesBornBefore
                .map(date -> date.minusDays(1))
                .filter(byAge::isBefore)
                .orElse(byAge);
        return bornBefore
                .map(date -> date.minusDays(1))
                .filter(withSpared::isAfter)
                .orElse(withSpared);
    }
}
