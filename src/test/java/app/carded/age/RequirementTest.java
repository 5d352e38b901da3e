package app.carded.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementTest {
    private static final LocalDate START = LocalDate.of(2020, 1, 1);

    /** The age as the law counts it, by comparing month and day, with none of the product's date arithmetic. */
    private static int age(LocalDate born, LocalDate today, LeapDay rule) {
        int birthday = born.getMonthValue() * 100 + born.getDayOfMonth();
        if (birthday == 229 && !today.isLeapYear()) {
            birthday = rule == LeapDay.MARCH_1 ? 301 : 228;
        }
        return today.getYear()
                - born.getYear()
                - (today.getMonthValue() * 100 + today.getDayOfMonth() < birthday ? 1 : 0);
    }

    @Test
    void on_every_day_of_eight_years_a_full_date_passes_exactly_those_of_age() {
        START.datesUntil(START.plusYears(8)).forEach(today -> {
            for (LeapDay rule : LeapDay.values()) {
                for (int years : List.of(16, 18, 21)) {
                    for (int offset = -3; offset <= 3; offset++) {
                        LocalDate born = today.minusYears(years).plusDays(offset);
                        if (Requirement.minimumAge(years, today, rule, 7).isMetBy(new AgeProof.BornBy(born))
                                != (age(born, today, rule) >= years)) {
                            throw new AssertionError("born " + born + ", " + years + " on " + today + " by " + rule);
                        }
                    }
                }
            }
        });
    }

    @Property(seed = "1")
    void the_least_threshold_proves_the_rule_and_one_less_does_not(
            @ForAll @LongRange(max = 4000) long day,
            @ForAll @LongRange(min = 400, max = 12_000) long back,
            @ForAll LeapDay rule) {
        LocalDate today = START.plusDays(day);
        Requirement requirement = new Requirement(today, today.minusDays(back), rule, 7);
        int least = requirement.leastThreshold();

        assertThat(requirement.isMetBy(new AgeProof.AtLeast(least))).isTrue();
        assertThat(requirement.isMetBy(new AgeProof.AtLeast(least - 1))).isFalse();
        assertThat(age(requirement.latestBirthDate().plusDays(1), today, rule)).isLessThan(least);
    }

    @Property(seed = "2")
    void an_estimate_passes_from_the_age_plus_the_margin(
            @ForAll @IntRange(min = 1, max = 30) int years,
            @ForAll @IntRange(max = 12) int margin,
            @ForAll @IntRange(max = 50) int estimate) {
        Requirement requirement = Requirement.minimumAge(years, START, LeapDay.MARCH_1, margin);
        assertThat(requirement.isMetBy(new AgeProof.Estimated(estimate))).isEqualTo(estimate >= years + margin);
        assertThat(requirement.leastEstimate()).isEqualTo(years + margin);
    }

    @Test
    void an_unbounded_proof_never_passes() {
        assertThat(Requirement.minimumAge(1, START, LeapDay.MARCH_1, 0).isMetBy(new AgeProof.Unbounded()))
                .isFalse();
    }

    @Test
    void a_mixed_basket_takes_the_earlier_date_and_the_wider_margin() {
        Requirement older = Requirement.minimumAge(21, START, LeapDay.MARCH_1, 7);
        Requirement wider = Requirement.minimumAge(18, START, LeapDay.MARCH_1, 9);
        assertThat(List.of(older.and(wider), wider.and(older)))
                .containsOnly(Requirement.minimumAge(21, START, LeapDay.MARCH_1, 9));
    }

    @ParameterizedTest
    @CsvSource({
        "10:00-22:00, 2026-06-15T09:59, false",
        "10:00-22:00, 2026-06-15T10:00, true",
        "10:00-22:00, 2026-06-15T21:59, true",
        "10:00-22:00, 2026-06-15T22:00, false",
        "Mon-Sat 10:30-22:00, 2026-06-14T11:00, false",
        "tue-thu 10:00-22:00, 2026-06-18T11:00, true",
        "tue-thu 10:00-22:00, 2026-06-19T11:00, false",
        "sat-mon 8:00 - 24:00, 2026-06-14T23:59, true",
        "sat-mon 8:00-24:00, 2026-06-16T00:00, false",
        "fri 20:00-02:00, 2026-06-13T01:59, true",
        "fri 20:00-02:00, 2026-06-13T02:00, false",
        "fri 20:00-02:00, 2026-06-12T01:00, false",
        "fri 20:00-02:00, 2026-06-12T20:00, true",
        "sun 00:00-24:00, 2026-06-14T00:00, true",
        "sun 00:00-24:00, 2026-06-15T00:00, false"
    })
    void hours_include_their_start_and_not_their_end(String hours, LocalDateTime moment, boolean open) {
        assertThat(SaleHours.parse(hours).include(moment)).isEqualTo(open);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10-22", "10:00", "24:30-02:00", "someday 10:00-22:00", "10:60-22:00"})
    void hours_that_cannot_be_read_are_refused(String hours) {
        assertThatThrownBy(() -> SaleHours.parse(hours)).hasMessageContaining("10:00-22:00");
    }

    @Test
    void goods_are_on_sale_in_any_of_their_spans_by_the_shops_clock_and_always_where_they_have_none() {
        Category beer = category(Map.of(), SaleHours.parse("10:00-12:00"), SaleHours.parse("16:00-22:00"));
        Rules rules = new Rules("es", "Spain", "", ZoneId.of("Europe/Madrid"), LeapDay.MARCH_1, 7, List.of(beer));
        List<Instant> moments = Stream.of("08:00", "11:00", "19:59", "20:00")
                .map(utc -> Instant.parse("2026-06-15T" + utc + ":00Z"))
                .toList();

        assertThat(moments).map(now -> rules.isOnSale(beer, now)).containsExactly(true, false, true, false);
        assertThat(moments).allMatch(now -> rules.isOnSale(category(Map.of()), now));
    }

    @Test
    void a_category_is_named_in_the_shops_language_or_else_in_english_or_else_by_its_id() {
        assertThat(Stream.of(
                        category(Map.of("de", "Bier", "en", "Ale")), category(Map.of("en", "Ale")), category(Map.of())))
                .map(category -> category.name(Locale.GERMAN))
                .containsExactly("Bier", "Ale", "beer");
    }

    private static Category category(Map<String, String> names, SaleHours... hours) {
        return new Category("beer", names, 18, 7, List.of(), List.of(hours));
    }
}
