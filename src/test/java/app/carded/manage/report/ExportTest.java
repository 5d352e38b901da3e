package app.carded.manage.report;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.input.Json;
import app.carded.journal.Entries;
import app.carded.journal.Entry;
import app.carded.testing.Cli;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExportTest {
    private static final Instant NOW = Instant.parse("2026-06-01T22:30:00Z");

    private Shop shop;

    @BeforeEach
    void open(@TempDir Path folder) {
        shop = Shop.open(TestKiosk.newHome(folder, "es"), new TestClock(NOW));
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void an_empty_journal_is_an_empty_array_or_a_header() {
        assertThat(export("--format", "json")).isEqualTo("[]\n");
        assertThat(export("--format", "csv"))
                .startsWith("check,time,category,outcome,reason,reference")
                .hasLineCount(1);
    }

    @Test
    void json_has_each_check_as_it_was_recorded_and_no_action() {
        Entry check = record("=1+1 \"caña\"\n");
        shop.journal().action("Manager", "trust-import", "list");

        JsonNode all = Json.parse(export("--format", "json"), "export");

        assertThat(all.size()).isEqualTo(1);
        assertThat(Stream.of("check", "time", "category", "outcome", "reason", "reference")
                        .map(name -> all.get(0).get(name).stringValue()))
                .containsExactly(check.check(), "2026-06-01T22:30:00Z", "alcohol", "pass", "ok", check.reference());
        assertThat(export("--actions")).contains("trust-import,Manager,list").doesNotContain(check.check());
    }

    @Test
    void csv_keeps_separators_quotes_and_line_breaks_in_their_cell() throws IOException {
        String reference = "a,b;\"c\"\r\nd";
        record(reference);
        assertThat(onlyRow(export(), ',').get(5)).isEqualTo(reference);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t1", "\r1", "  =1", "\uFF1D1"})
    void a_formula_stays_text(String formula) throws IOException {
        record(formula);
        assertThat(onlyRow(export(), ',').get(5)).isEqualTo("'" + formula);
        assertThat(onlyRow(export("--spreadsheet", "es"), ';').get(5)).isEqualTo("'" + formula);
    }

    @Test
    void a_formula_stays_text_in_a_spreadsheet_that_splits_at_the_other_separator() {
        record("a;=1,=2");
        assertThat(export()).contains("a;'=1,=2");
        assertThat(export("--spreadsheet", "es")).contains("a;=1,'=2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"en|,", "es|;"})
    void a_spreadsheet_gets_a_byte_order_mark_its_separator_and_local_time(String language, char separator)
            throws IOException {
        record("caña");
        String csv = export("--spreadsheet", language);
        assertThat(csv).startsWith("\uFEFFcheck" + separator + "time");
        assertThat(onlyRow(csv, separator)).contains("2026-06-02 00:30:00", "caña");
    }

    @Test
    void days_are_those_of_the_shops_time_zone() {
        record("");
        assertThat(export("--from", "2026-06-02", "--to", "2026-06-02")).hasLineCount(2);
        assertThat(export("--to", "2026-06-01")).hasLineCount(1);
        assertThat(Cli.on(shop.home(), "journal", "export", "--from", "2026-06-02", "--to", "2026-06-01")
                        .status())
                .isEqualTo(2);
    }

    private Entry record(String reference) {
        return shop.journal()
                .append(Entries.check(NOW, "alcohol", "ok", "es", reference))
                .entry();
    }

    private String export(String... options) {
        return Cli.on(
                        shop.home(),
                        Stream.concat(Stream.of("journal", "export"), Stream.of(options))
                                .toArray())
                .succeeded()
                .out();
    }

    private static CSVRecord onlyRow(String csv, char separator) throws IOException {
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .get()
                .parse(new StringReader(csv))
                .getRecords();
        assertThat(rows).hasSize(2);
        return rows.get(1);
    }
}
