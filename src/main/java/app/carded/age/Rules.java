package app.carded.age;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * The rules in force in one shop: a country's preset with the shop's own changes.
 *
 * @param source the law that the preset rests on
 * @param margin for estimates, where a till names a minimum age and no category
 */
public record Rules(
        String preset,
        String country,
        String source,
        ZoneId zone,
        LeapDay leapDay,
        int margin,
        List<Category> categories) {

    public LocalDate today(Instant now) {
        return LocalDate.ofInstant(now, zone);
    }

    public Optional<Category> category(String id) {
        return categories.stream()
                .filter(category -> category.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public Requirement requirement(Category category, Instant now) {
        return category.requirement(today(now), leapDay);
    }

    public Requirement minimumAge(int years, Instant now) {
        return Requirement.minimumAge(years, today(now), leapDay, margin);
    }

    public boolean isOnSale(Category category, Instant now) {
        return category.isOnSale(LocalDateTime.ofInstant(now, zone));
    }
}
