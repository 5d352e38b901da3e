package app.carded.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.age.LeapDay;
import app.carded.age.Rules;
import app.carded.settings.Presets;
import app.carded.storage.DataFiles;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The judge against a second reckoning of age, which counts birthdays on a calendar and shares no code with it. */
class AgePropertiesTest {
    private static final Rules ENGLAND = Presets.load("gb-eng", DataFiles.packed());

    /** A sale close to a birthday, and often close to a leap day or a new year. */
    record Sale(Instant now, ZoneId zone, LeapDay leapDay, int minimum, LocalDate born) {
        LocalDate today() {
            return now.atZone(zone).toLocalDate();
        }

        int age() {
            LocalDate today = today();
            int birthday = born.getMonthValue() * 100 + born.getDayOfMonth();
            if (birthday == 229 && !today.isLeapYear() && leapDay == LeapDay.FEBRUARY_28) {
                birthday = 228;
            }
            return today.getYear()
                    - born.getYear()
                    - (today.getMonthValue() * 100 + today.getDayOfMonth() < birthday ? 1 : 0);
        }

        Judging shop() {
            return Judging.by(new Rules("xx", "", "", zone, leapDay, 7, List.of()).minimumAge(minimum, now));
        }
    }

    @Provide
    Arbitrary<Sale> sales() {
        return Combinators.combine(
                        Arbitraries.integers().between(2024, 2104),
                        Arbitraries.oneOf(
                                Arbitraries.of(1, 58, 59, 60, 61, 365),
                                Arbitraries.integers().between(1, 365)),
                        Arbitraries.integers().between(0, 24 * 60),
                        Arbitraries.of(
                                "Pacific/Kiritimati",
                                "Pacific/Pago_Pago",
                                "Europe/Madrid",
                                "America/New_York",
                                "Asia/Kathmandu",
                                "UTC"),
                        Arbitraries.of(LeapDay.class),
                        Arbitraries.of(16, 18, 20, 21),
                        Arbitraries.oneOf(
                                Arbitraries.integers().between(-2, 2),
                                Arbitraries.integers().between(-4000, 4000)))
                .as((year, day, minute, zone, leapDay, minimum, offset) -> {
                    LocalDate date = LocalDate.ofYearDay(year, day);
                    Instant now = date.atStartOfDay(ZoneOffset.UTC)
                            .plusMinutes(minute)
                            .toInstant();
                    return new Sale(
                            now,
                            ZoneId.of(zone),
                            leapDay,
                            minimum,
                            date.minusYears(minimum).plusDays(offset));
                });
    }

    @Property(seed = "20080615", tries = 3000, edgeCases = EdgeCasesMode.NONE)
    void a_full_date_passes_every_adult_and_nobody_else(
            @ForAll("sales") Sale sale, @ForAll @IntRange(min = -12, max = 14) int hours) {
        LocalDate born = sale.born();
        Judging shop = sale.shop();
        String moment = born + (hours < 0 ? "T23:30:00" : "T00:30:00") + ZoneOffset.ofHours(hours);
        assertThat(List.of(
                        shop.verified("{'year': %d, 'month': %d, 'day': %d}"
                                .formatted(born.getYear(), born.getMonthValue(), born.getDayOfMonth())),
                        shop.w3c("VerifiedPerson", "{'name': [{}], 'birthDate': '" + moment + "'}"),
                        shop.w3c("DrivingLicence", "{'birthdate': " + (born.toEpochDay() + 36_524) + "}"),
                        shop.mdl("{'birth_date': '" + born + "'}")))
                .containsOnly(sale.age() >= sale.minimum() ? Reason.OK : Reason.UNDER_AGE);
    }

    @Property(seed = "20080616", tries = 3000, edgeCases = EdgeCasesMode.NONE)
    void no_true_statement_passes_someone_under_age(
            @ForAll("sales") Sale sale, @ForAll @IntRange(min = 1, max = 30) int threshold) {
        LocalDate born = sale.born();
        Judging shop = sale.shop();
        boolean over = sale.age() >= threshold;
        List<Reason> reasons = List.of(
                shop.verified("{'year': %d}".formatted(born.getYear())),
                shop.verified("{'year': %d, 'month': %d}".formatted(born.getYear(), born.getMonthValue())),
                shop.pid("{'birthdate': '" + YearMonth.from(born) + "'}"),
                shop.verified("{'ageOver': %s, 'ageThreshold': %d}".formatted(over, threshold)),
                shop.verified("{'minimumAge': %d, 'maximumAge': %d}".formatted(sale.age(), sale.age() + threshold)),
                shop.estimated("{'minimumAge': %d}".formatted(sale.age() + 7), ""),
                shop.mdl("{'age_over_%d': %s, 'birth_date': '%s'}".formatted(threshold, over, born)));
        assertThat(reasons).doesNotContain(Reason.STATEMENT_IMPOSSIBLE, Reason.STATEMENT_MALFORMED, Reason.MALFORMED);
        assertThat(reasons.contains(Reason.OK)).isEqualTo(sale.age() >= sale.minimum());
    }

    @Property(seed = "20090101", tries = 1000)
    void from_2027_nobody_born_after_2008_buys_tobacco_in_england(
            @ForAll @IntRange(max = 4000) int daysOn, @ForAll @IntRange(min = -500, max = 500) int bornAfter) {
        Instant now = Instant.parse("2027-01-01T00:00:00Z").plus(Duration.ofDays(daysOn));
        LocalDate born = LocalDate.of(2009, 1, 1).plusDays(bornAfter);
        Judging shop =
                Judging.by(ENGLAND.requirement(ENGLAND.category("tobacco").orElseThrow(), now));
        int age = Period.between(born, ENGLAND.today(now)).getYears();

        assertThat(shop.mdl("{'birth_date': '" + born + "'}")).isEqualTo(bornAfter < 0 ? Reason.OK : Reason.UNDER_AGE);
        assertThat(shop.mdl("{'age_over_" + age + "': true}") == Reason.OK && bornAfter >= 0)
                .isFalse();
    }
}
