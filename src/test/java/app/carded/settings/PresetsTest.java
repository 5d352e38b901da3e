package app.carded.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.age.Requirement;
import app.carded.age.Rules;
import app.carded.input.Misconfiguration;
import app.carded.storage.DataFiles;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetsTest {

    @ParameterizedTest
    @CsvSource({
        "es, alcohol, 18, 25",
        "es, tobacco, 18, 25",
        "fr, alcohol, 18, 25",
        "fr, tobacco, 18, 25",
        "de, alcohol, 18, 25",
        "de, beer-wine, 16, 23",
        "de, tobacco, 18, 25",
        "us, alcohol, 21, 28",
        "us, tobacco, 21, 30",
        "se, alcohol, 20, 27",
        "se, low-alcohol, 18, 25",
        "se, tobacco, 18, 25",
        "ie, alcohol, 18, 25",
        "ie, tobacco, 18, 25",
        "gb-eng, alcohol, 18, 25",
        "gb-eng, tobacco, 18, 25",
        "gb-sct, alcohol, 18, 25",
        "gb-sct, tobacco, 18, 25"
    })
    void each_preset_has_its_age_and_its_estimate(String preset, String category, int age, int estimate) {
        Requirement rule = requirement(shop(preset, ""), category, "2026-06-15T12:00");
        assertThat(List.of(rule.leastThreshold(), rule.leastEstimate())).containsExactly(age, estimate);
    }

    @ParameterizedTest
    @CsvSource({
        "gb-eng, tobacco, 2026-12-31T23:59, 2008-12-31, 18", "gb-eng, tobacco, 2027-01-01T00:00, 2008-12-31, 19",
        "gb-sct, tobacco, 2040-06-15T12:00, 2008-12-31, 32", "gb-eng, vapes, 2030-06-15T12:00, 2012-06-15, 18",
        "ie, tobacco, 2028-01-31T12:00, 2010-01-31, 18", "ie, tobacco, 2028-02-01T12:00, 2010-01-31, 19",
        "ie, tobacco, 2031-02-01T12:00, 2010-02-01, 21", "es, alcohol, 2026-02-28T12:00, 2008-02-28, 18"
    })
    void a_dated_change_starts_on_its_day(
            String preset, String category, String moment, LocalDate latest, int threshold) {
        Requirement rule = requirement(shop(preset, ""), category, moment);
        assertThat(rule.latestBirthDate()).isEqualTo(latest);
        assertThat(rule.leastThreshold()).isEqualTo(threshold);
    }

    /** 14 June 2026 is a Sunday. */
    @ParameterizedTest
    @CsvSource({
        "gb-sct, 2026-06-15T09:59, false", "gb-sct, 2026-06-15T10:00, true", "gb-sct, 2026-06-15T21:59, true",
        "gb-sct, 2026-06-15T22:00, false", "ie, 2026-06-13T10:30, true", "ie, 2026-06-14T12:29, false",
        "ie, 2026-06-14T12:30, true", "es, 2026-06-15T03:00, true"
    })
    void national_hours_go_by_the_shops_wall_clock(String preset, String moment, boolean onSale) {
        assertThat(sellsAlcohol(shop(preset, ""), moment)).isEqualTo(onSale);
    }

    @ParameterizedTest
    @CsvSource({"2026-06-14T01:00, false", "2026-06-14T23:00, true", "2026-06-15T01:59, true", "2026-06-15T02:00, false"
    })
    void a_shops_hours_may_run_past_midnight(String moment, boolean onSale) {
        assertThat(sellsAlcohol(shop("es", "categories.alcohol.hours = ['Sun 12:00-02:00']"), moment))
                .isEqualTo(onSale);
    }

    @Test
    void a_shop_adds_changes_and_removes_categories() {
        Rules rules = shop("gb-eng", """
                categories.energy-drinks = {name = 'Energy drinks', age = 16}
                categories.alcohol.age = 21
                categories.vapes.sold = false
                """);
        assertThat(rules.categories())
                .map(category -> category.id() + " " + category.age())
                .containsExactly("alcohol 21", "tobacco 18", "energy-drinks 16");
    }

    @Test
    void a_shops_own_age_does_not_lift_the_laws_dated_change() {
        assertThat(requirement(shop("gb-eng", "categories.tobacco.age = 19"), "tobacco", "2040-06-15T12:00")
                        .latestBirthDate())
                .isEqualTo("2008-12-31");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            categories.knives.name = 'Knives'                   | categories.knives.age is missing
            categories.alcohol.age = 0                          | from 1 to 130
            categories.alcohol.aeg = 21                         | did you mean categories.alcohol.age
            categories.alcohol.hours = ['10am-10pm']            | write hours as
            categories.alcohol.changes = [{from = 2030-01-01}]  | a change needs an age
            """)
    void a_wrong_category_is_named_with_line_and_remedy(String line, String remedy) {
        assertThatThrownBy(() -> shop("es", line))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContainingAll("kiosk.toml line 3", remedy);
    }

    private static Rules shop(String preset, String lines) {
        String toml = "store = {name = 'Shop', preset = '%s'}\nlistener.public_url = 'https://shop.example'\n%s"
                .formatted(preset, lines);
        return Presets.rules(Settings.parse(toml, "kiosk.toml"), DataFiles.packed());
    }

    private static Requirement requirement(Rules rules, String category, String moment) {
        return rules.requirement(rules.category(category).orElseThrow(), at(rules, moment));
    }

    private static boolean sellsAlcohol(Rules rules, String moment) {
        return rules.isOnSale(rules.category("alcohol").orElseThrow(), at(rules, moment));
    }

    private static Instant at(Rules rules, String moment) {
        return LocalDateTime.parse(moment).atZone(rules.zone()).toInstant();
    }
}
