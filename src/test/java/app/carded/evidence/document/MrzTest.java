package app.carded.evidence.document;

import static app.carded.evidence.document.Sales.reason;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.age.AgeProof;
import app.carded.evidence.Reason;
import app.carded.input.Refusal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MrzTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 15);

    // The specimens of ICAO 9303, parts 4 to 6: born 1974-08-12, good until 2012-04-15.
    private static final String TD1 =
            "I<UTOD231458907<<<<<<<<<<<<<<<\n7408122F1204159UTO<<<<<<<<<<<6\nERIKSSON<<ANNA<MARIA<<<<<<<<<<";
    private static final String TD2 = "I<UTOERIKSSON<<ANNA<MARIA<<<<<<<<<<<\nD231458907UTO7408122F1204159<<<<<<<6";
    private static final String TD3 =
            "P<UTOERIKSSON<<ANNA<MARIA<<<<<<<<<<<<<<<<<<<\nL898902C36UTO7408122F1204159ZE184226B<<<<<10";

    private static String checked(String field) {
        int sum = 0;
        for (int i = 0; i < field.length(); i++) {
            sum += Math.max(0, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".indexOf(field.charAt(i)))
                    * ("731".charAt(i % 3) - '0');
        }
        return field + sum % 10;
    }

    static String passport(String birth, String expiry) {
        String number = checked("X00000000");
        String personal = "<".repeat(15);
        String whole = checked(number + checked(birth) + checked(expiry) + personal);
        return "P<UTOSPECIMEN" + "<".repeat(31) + "\n" + number + "UTO" + checked(birth) + "<" + checked(expiry)
                + personal + whole.charAt(whole.length() - 1);
    }

    @Test
    void each_icao_specimen_passes_from_its_birthday_to_its_expiry_day() {
        Map.of(TD1, DocumentKind.MRZ_TD1, TD2, DocumentKind.MRZ_TD2, TD3, DocumentKind.MRZ_TD3)
                .forEach((zone, kind) -> {
                    DocumentResult result =
                            new Documents().judge(zone.getBytes(US_ASCII), Sales.of(18, LocalDate.of(1992, 8, 12)));
                    assertThat(result.kind()).isEqualTo(kind);
                    assertThat(result.needsConfirmation()).isTrue();
                    assertThat(reason(zone, 18, LocalDate.of(1992, 8, 11))).isEqualTo(Reason.UNDER_AGE);
                    assertThat(reason(zone, 18, LocalDate.of(2012, 4, 15))).isEqualTo(Reason.OK);
                    assertThat(reason(zone, 18, LocalDate.of(2012, 4, 16))).isEqualTo(Reason.DOCUMENT_EXPIRED);
                });
    }

    @Test
    void line_ends_framing_and_letter_case_change_nothing() {
        assertThat(List.of(
                        TD1.replace("\n", ""),
                        TD2.replace("\n", " \r\n") + "\r\n",
                        "\u0002" + TD3 + "\u0003",
                        TD3.toLowerCase(Locale.ROOT)))
                .allMatch(zone -> reason(zone, 18, LocalDate.of(2010, 1, 1)) == Reason.OK);
    }

    @Test
    void a_long_document_number_goes_on_in_the_optional_data() {
        String zone = "I<UTOD23145890<7349<<<<<<<<<<<\n3407127M9507122UTO<<<<<<<<<<<2\nSTEVENSON<<PETER<JOHN<<<<<<<<<";
        assertThat(reason(zone, 18, LocalDate.of(1995, 7, 12))).isEqualTo(Reason.OK);
        assertThatThrownBy(() -> reason(zone.replace("<7349", "<7359"), 18, TODAY))
                .hasMessageContaining("document number");
    }

    @Test
    void any_changed_digit_under_a_check_digit_is_refused() {
        for (String zone : List.of(TD1, TD2, TD3)) {
            for (int i = 0; i < zone.length(); i++) {
                if (Character.isDigit(zone.charAt(i))) {
                    String changed = zone.substring(0, i) + (zone.charAt(i) - '0' + 1) % 10 + zone.substring(i + 1);
                    assertThatThrownBy(() -> reason(changed, 18, TODAY)).hasMessageContaining("check digit");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "490522, 300101, OK",
        "080615, 300101, OK",
        "080616, 300101, UNDER_AGE",
        "260615, 300101, UNDER_AGE",
        "260616, 300101, OK",
        "0805<<, 300101, OK",
        "0806<<, 300101, UNDER_AGE",
        "07<<<<, 300101, OK",
        "08<<<<, 300101, UNDER_AGE",
        "08<<01, 300101, UNDER_AGE",
        "26<<<<, 300101, UNDER_AGE",
        "2606<<, 300101, UNDER_AGE",
        "<<<<<<, 300101, AGE_NOT_PROVEN",
        "<<0101, 300101, AGE_NOT_PROVEN",
        "000229, 300101, OK",
        "800101, <<<<<<, OK",
        "800101, 2607<<, OK",
        "800101, 2606<<, DOCUMENT_EXPIRED",
        "700101, 990101, DOCUMENT_EXPIRED"
    })
    void centuries_and_unknown_parts_are_taken_against_the_holder(String birth, String expiry, Reason expected) {
        assertThat(reason(passport(birth, expiry), 18, TODAY)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "800230, 300101",
        "810229, 300101",
        "801301, 300101",
        "800100, 300101",
        "8<0101, 300101",
        "8O0101, 300101",
        "800101, 300431",
        "800101, 3O0101",
        "800101, <<0101"
    })
    void an_impossible_date_is_refused(String birth, String expiry) {
        assertThatThrownBy(() -> reason(passport(birth, expiry), 18, TODAY))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(" date ")
                .hasNoCause();
    }

    @Test
    void a_filler_is_a_check_digit_only_for_an_empty_field() {
        assertThatThrownBy(() -> reason(TD3.replace("<<<<<10", "<<<<<<9"), 18, TODAY))
                .hasMessageContaining("personal number");
    }

    @Test
    void a_visa_a_part_of_a_zone_and_two_zones_are_refused() {
        assertThatThrownBy(() -> reason("V" + TD3.substring(1), 18, TODAY)).hasMessageContaining("visa");
        assertThatThrownBy(() -> reason(TD1.substring(0, 61), 18, TODAY)).hasMessageContaining("three lines");
        assertThatThrownBy(() -> reason(TD3 + "\n" + TD3, 18, TODAY)).hasMessageContaining("three lines");
    }

    @Property(seed = "9303", tries = 300)
    void a_birth_in_the_last_hundred_years_gets_its_own_century(
            @ForAll @IntRange(max = 30_000) int daysAhead, @ForAll @IntRange(max = 36_520) int daysOld) {
        LocalDate today = TODAY.plusDays(daysAhead);
        LocalDate birth = today.minusDays(daysOld);
        assertThat(MrzDate.birth(birth.format(DateTimeFormatter.ofPattern("uuMMdd")), today))
                .isEqualTo(new AgeProof.BornBy(birth));
    }

    @Test
    void a_wrong_number_is_refused_even_where_the_whole_zone_adds_up() {
        String whole = checked("D231458908" + "7408122" + "1204159<<<<<<<");
        String zone = TD2.replace("D231458907", "D231458908").replaceFirst(".$", whole.substring(whole.length() - 1));
        assertThatThrownBy(() -> reason(zone, 18, TODAY)).hasMessageContaining("document number");
    }

    @Test
    void a_number_of_nine_characters_may_have_its_check_digit_in_the_optional_data() {
        String whole = checked("D23145890<" + "7408122" + "12041597<<<<<<");
        String zone = TD2.replace("D231458907", "D23145890<")
                .replace("9<<<<<<<6", "97<<<<<<" + whole.charAt(whole.length() - 1));
        assertThat(reason(zone, 18, LocalDate.of(2010, 1, 1))).isEqualTo(Reason.OK);
    }
}
