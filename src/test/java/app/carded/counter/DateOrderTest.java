package app.carded.counter;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.age.LeapDay;
import app.carded.age.Requirement;
import app.carded.evidence.Reason;
import app.carded.evidence.Verdict;
import app.carded.issuance.Finding;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateOrderTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 6, 16);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "30021990",
                "29021900",
                "31041990",
                "00011990",
                "01131990",
                "17062027",
                "15061897",
                "0101199",
                "010119900",
                "0101+990",
                "٠١٠١١٩٩٠",
                ""
            })
    void what_is_no_possible_birth_date_is_not_rounded_to_one(String digits) {
        assertThat(DateOrder.DAY_FIRST.birthDate(digits, TODAY)).isEmpty();
    }

    @Test
    void the_same_digits_are_another_day_in_another_country() {
        assertThat(DateOrder.DAY_FIRST.birthDate("01022009", TODAY)).contains(LocalDate.of(2009, 2, 1));
        assertThat(DateOrder.MONTH_FIRST.birthDate("01022009", TODAY)).contains(LocalDate.of(2009, 1, 2));
        assertThat(DateOrder.YEAR_FIRST.birthDate("20090102", TODAY)).contains(LocalDate.of(2009, 1, 2));
    }

    @Property(seed = "20270616", tries = 300)
    void every_birth_date_reads_back(@ForAll DateOrder order, @ForAll @IntRange(max = 47_000) int daysOld) {
        LocalDate born = TODAY.minusDays(daysOld);
        assertThat(order.birthDate(DateTimeFormatter.ofPattern(order.pattern()).format(born), TODAY))
                .contains(born);
    }

    @Property(seed = "20270617", tries = 300)
    void bands_cover_every_age_once_and_break_at_the_margin(
            @ForAll @IntRange(min = 1, max = 100) int age, @ForAll @IntRange(max = 20) int margin) {
        List<Band> bands = Band.under(Requirement.minimumAge(age, TODAY, LeapDay.MARCH_1, margin));
        assertThat(bands.stream()
                        .flatMap(band -> IntStream.rangeClosed(
                                        band.youngest(), band.oldest().orElse(130))
                                .boxed()))
                .isEqualTo(IntStream.rangeClosed(0, 130).boxed().toList());
        assertThat(bands).extracting(Band::youngest).contains(age, age + margin);
    }

    @Property(seed = "20270618", tries = 500)
    void a_documents_threshold_is_true_of_everybody_it_is_written_for(
            @ForAll @IntRange(min = 5000, max = 9000) int ruleDaysAgo,
            @ForAll @IntRange(min = -400, max = 400) int daysLate) {
        Requirement rule = new Requirement(TODAY, TODAY.minusDays(ruleDaysAgo), LeapDay.MARCH_1, 7);
        LocalDate born = rule.latestBirthDate().plusDays(daysLate);
        Verdict verdict = Verdict.of(daysLate <= 0 ? Reason.OK : Reason.UNDER_AGE);
        Finding.Document said =
                (Finding.Document) Judgement.ofDocument(verdict, rule).finding().orElseThrow();
        assertThat(Period.between(born, TODAY).getYears() >= said.threshold()).isEqualTo(said.over());
    }
}
