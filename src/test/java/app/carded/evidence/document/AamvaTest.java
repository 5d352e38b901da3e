package app.carded.evidence.document;

import static app.carded.evidence.document.Sales.reason;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.age.AgeProof;
import app.carded.evidence.Reason;
import app.carded.input.Refusal;
import app.carded.testing.Shared;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AamvaTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 15);
    private static final String HEADER = "@\n\u001e\rANSI 636000100102DL00410278ZV03190008DL";

    private static String licence(String... elements) {
        return HEADER + String.join("\n", elements) + "\rZVZVA01\r";
    }

    @ParameterizedTest
    @CsvSource({
        "standard-v01, 1976-11-23, 2001-12-01",
        "standard-v10, 1986-06-06, 2024-12-10",
        "utopia-v09-signed, 1988-04-19, 2030-04-19",
        "virginia-v10-under-21, 2007-01-19, 2031-01-19",
        "georgia-v03, 1957-07-01, 2013-02-01",
        "connecticut-v01-browser, 1961-01-01, 2015-01-01",
        "wyoming-v04, 1958-10-31, 2021-10-31",
        "ontario-v03, 1996-06-03, 2020-06-03",
        "alberta-v03, 1993-02-04, 2019-01-08"
    })
    void a_public_sample_passes_from_its_birthday_to_its_expiry_day(String name, LocalDate birth, LocalDate expiry) {
        String scan = new String(Shared.bytes("aamva/" + name + ".bin"), ISO_8859_1);
        for (String damaged : List.of(scan, scan.replaceAll("\\p{Cc}", ""), scan.replaceAll("\\p{Cc}", " "))) {
            assertThat(reason(damaged, 21, birth.plusYears(21).minusDays(1))).isEqualTo(Reason.UNDER_AGE);
            assertThat(reason(damaged, 21, birth.plusYears(21))).isEqualTo(Reason.OK);
            assertThat(reason(damaged, 21, expiry)).isEqualTo(Reason.OK);
            assertThat(reason(damaged, 21, expiry.plusDays(1))).isEqualTo(Reason.DOCUMENT_EXPIRED);
        }
    }

    @Test
    void a_good_licence_still_needs_the_cashier_and_a_failed_one_does_not() {
        byte[] scan = licence("DBB06152005", "DBA01012030").getBytes(UTF_8);
        DocumentResult result = new Documents().judge(scan, Sales.of(21, TODAY));
        assertThat(result.kind()).isEqualTo(DocumentKind.AAMVA);
        assertThat(result.needsConfirmation()).isTrue();
        assertThat(result.toString()).doesNotContain("2005", "2030");
        assertThat(new Documents().judge(scan, Sales.of(22, TODAY)).needsConfirmation())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ANSI 636000DLDBB06152005\nDBA01012030",
                "@\nAAMVA63600001DL00290179DBB20050615\nDBA20300101",
                "@\nANSI 636000090001DL00310100IDDBA01012030\nDBB06152005",
                "@\nANSI 990876030001DLabacDLDBB20050615\nDBA20300101",
                "@\nANSI 636000090001DL00310100DLDAQ1\nDBB2005-06-15\nDBA01-01-2030",
                "@\nANSI 636000090001DL00310100DLDAQ1\nDBB06152005M\nDBA01012030 ",
                "@|ANSI 636000090001DL00310100DLDAQ1|DBB06152005|DBA01012030|",
                "@\nANSI 636000090001DL00310100DLDAQ1\nDBB06152005\nDBA01012030\nDBB20050615",
                "@\nANSI 636000090001DL00310100DLDCSREDBBLE\nDACDBA\nDBB06152005\nDBA01012030",
                "@\nANSI 636000090001DL00310100DLDCSMU\u00d1OZ\nDBB06152005\nDBA01012030",
                "]L2@\nansi 636000090001dl00310100dldaq1\ndbb06152005\ndba01012030\r\n"
            })
    void damage_seen_in_the_field_changes_nothing(String scan) {
        assertThat(reason(scan, 21, TODAY)).isEqualTo(Reason.OK);
        assertThat(reason(scan, 21, TODAY.minusDays(1))).isEqualTo(Reason.UNDER_AGE);
    }

    @Test
    void a_scan_saved_by_an_editor_reads_the_same() {
        String scan = licence("DBB06152005", "DBA01012030").replace("\n", "\r\n");
        assertThat(List.of(scan.getBytes(UTF_16), scan.getBytes(UTF_16LE), ("\uFEFF" + scan).getBytes(UTF_8)))
                .allMatch(file -> new Documents()
                        .judge(file, Sales.of(21, TODAY))
                        .verdict()
                        .passed());
    }

    @ParameterizedTest
    @CsvSource({
        "DBB06152010;DBA01012030;DBB06151990, two different birth dates",
        "DBB06151990;DBA01012030;DAQ1DBB06152010, two different birth dates",
        "DAG1 DBB06151990 STREET;DBB06152010;DBA01012030, two different birth dates",
        "DBB06151990;DBA01012030;DBA01012020, two different expiry dates",
        "DAG1 DBB06151990 STREET;DBA01012030, no birth date",
        "DBB06151990, no expiry date",
        "DBB02301990;DBA01012030, no day of the calendar",
        "DBB19901301;DBA01012030, no day of the calendar",
        "DBB06151990;DBA02292031, no day of the calendar",
        "DBB061590;DBA01012030, not a date",
        "DBB061519901;DBA01012030, not a date",
        "DBB15061990;DBA01012030, no day of the calendar",
        "DBB;DBB06151990;DBA01012030, not a date",
        "DBB00000000;DBA01012030, not a date"
    })
    void what_is_ambiguous_is_refused_with_its_cause_and_without_its_dates(String elements, String cause) {
        assertThatThrownBy(() -> reason(licence(elements.replace(';', '\n')), 21, TODAY))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause)
                .hasNoCause()
                .message()
                .doesNotContainPattern("\\d");
    }

    @Test
    void elements_without_a_header_are_no_licence() {
        assertThatThrownBy(() -> reason("DBB06151990\nDBA01012030", 21, TODAY))
                .hasMessageContaining("not a licence barcode");
    }

    @Test
    void a_scan_has_a_limit_of_size() {
        String scan = licence("DBB06151990", "DBA01012030");
        String longest = (scan + "X" + "DBA0".repeat(Documents.MAX_BYTES)).substring(0, Documents.MAX_BYTES);
        assertThat(reason(longest, 21, TODAY)).isEqualTo(Reason.OK);
        assertThatThrownBy(() -> reason(longest + "X", 21, TODAY)).hasMessageContaining("limit of 16 KiB");
    }

    @Property(seed = "417", tries = 300)
    void any_birth_date_reads_the_same_in_any_spelling_and_order(
            @ForAll @IntRange(max = 73_000) int days, @ForAll @IntRange(max = 3) int spelling, @ForAll long order) {
        LocalDate birth = LocalDate.of(1900, 1, 1).plusDays(days);
        String pattern =
                List.of("uuuuMMdd", "MMdduuuu", "uuuu-MM-dd", "MM-dd-uuuu").get(spelling);
        List<String> elements = new ArrayList<>(List.of(
                "DAQ1",
                "DCSX",
                "DBD01012020",
                "DBA12312099",
                "DBB" + birth.format(DateTimeFormatter.ofPattern(pattern))));
        Collections.shuffle(elements, new Random(order));
        assertThat(Aamva.in(licence(elements.toArray(String[]::new))).map(Card::proof))
                .contains(new AgeProof.BornBy(birth));
    }

    @Property(seed = "417", tries = 500)
    void no_lost_stretch_turns_a_minor_into_an_adult(
            @ForAll @IntRange(max = 100) int from, @ForAll @IntRange(min = 1, max = 6) int length) {
        String scan = new StringBuilder(
                        licence("DAQ19700101", "DBB06152010", "DBD01011999", "DBA01012030", "DAK191019100"))
                .delete(from, from + length)
                .toString();
        try {
            assertThat(reason(scan, 18, TODAY)).isNotEqualTo(Reason.OK);
        } catch (Refusal refused) {
            assertThat(refused.sentence()).doesNotContain("2010");
        }
    }

    @Test
    void the_header_stands_within_the_first_forty_characters() {
        String licence = "ANSI 636000\nDBB01011980\nDBA01012030";
        assertThat(reason("#".repeat(40) + licence, 21, TODAY)).isEqualTo(Reason.OK);
        assertThatThrownBy(() -> reason("#".repeat(41) + licence, 21, TODAY))
                .hasMessageContaining("not a licence barcode");
    }
}
