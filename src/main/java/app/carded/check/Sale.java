package app.carded.check;

import app.carded.age.AgeProof;
import app.carded.age.Category;
import app.carded.age.Requirement;
import app.carded.age.Rules;
import app.carded.input.Misconfiguration;
import app.carded.input.Text;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is being sold: categories of the shop's rules, a bare minimum age, or both. The strictest wins. */
public record Sale(List<String> categories, Optional<Integer> minimumAge) {

    public Sale {
        categories = categories.stream()
                .map(id -> id.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (categories.isEmpty() && minimumAge.isEmpty()) {
            throw new Misconfiguration("A check needs a category or a minimum age.");
        }
        if (minimumAge.filter(age -> age < 1 || age > AgeProof.OLDEST).isPresent()) {
            throw new Misconfiguration("A minimum age must be from 1 to " + AgeProof.OLDEST + ".");
        }
    }

    public static Sale of(String... categories) {
        return new Sale(List.of(categories), Optional.empty());
    }

    public static Sale ofMinimumAge(int years) {
        return new Sale(List.of(), Optional.of(years));
    }

    public Requirement requirement(Rules rules, Instant now) {
        return Stream.concat(
                        in(rules).stream().map(category -> rules.requirement(category, now)),
                        minimumAge.map(age -> rules.minimumAge(age, now)).stream())
                .reduce(Requirement::and)
                .orElseThrow();
    }

    public boolean isAllowedAt(Rules rules, Instant now) {
        return in(rules).stream().allMatch(category -> rules.isOnSale(category, now));
    }

    /** As the journal has it: {@code alcohol+tobacco}, or {@code age-21}. */
    public String label() {
        return Stream.concat(categories.stream(), minimumAge.map(age -> "age-" + age).stream())
                .collect(Collectors.joining("+"));
    }

    /** Its categories as these rules have them. */
    public List<Category> in(Rules rules) {
        return categories.stream()
                .map(id -> rules.category(id)
                        .orElseThrow(() -> new Misconfiguration("There is no category %s; use one of %s."
                                .formatted(
                                        Text.quoted(id),
                                        rules.categories().stream()
                                                .map(Category::id)
                                                .collect(Collectors.joining(", "))))))
                .toList();
    }
}
