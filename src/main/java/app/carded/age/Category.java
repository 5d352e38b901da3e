package app.carded.age;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A kind of goods and the law on selling it.
 *
 * @param names what its button says, by language; the window has its own words for the usual ids
 * @param hours empty where it may be sold at any hour
 */
public record Category(
        String id, Map<String, String> names, int age, int margin, List<RuleChange> changes, List<SaleHours> hours) {

    public Requirement requirement(LocalDate today, LeapDay leapDay) {
        Requirement requirement = Requirement.minimumAge(age, today, leapDay, margin);
        for (RuleChange change : changes) {
            requirement =
                    requirement.and(new Requirement(today, change.latestBirthDate(today, leapDay), leapDay, margin));
        }
        return requirement;
    }

    public boolean isOnSale(LocalDateTime moment) {
        return hours.isEmpty() || hours.stream().anyMatch(span -> span.include(moment));
    }

    public String name(Locale language) {
        return names.getOrDefault(language.getLanguage(), names.getOrDefault("en", id));
    }
}
