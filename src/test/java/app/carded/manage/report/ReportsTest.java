package app.carded.manage.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Shop;
import app.carded.journal.Entries;
import app.carded.journal.Entry;
import app.carded.journal.Row;
import app.carded.settings.SettingsFile;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import app.carded.testing.Cli;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    private static final Instant NOW = Instant.parse("2026-10-28T10:00:00Z");
    private static final Member MANAGER = new Member("Encargada", Role.MANAGER, true);

    @TempDir
    Path folder;

    private Shop shop;
    private RefusalsLog log;

    @BeforeEach
    void open() {
        shop = Shop.open(TestKiosk.newHome(folder.resolve("home"), "es"), new TestClock(NOW));
        log = new RefusalsLog(shop);
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void days_and_hours_are_the_shops_own_also_when_summer_time_ends() {
        record("2026-10-24T22:30:00Z", "alcohol", "ok", "es");
        record("2026-10-25T00:30:00Z", "alcohol", "ok", "es");
        record("2026-10-25T01:30:00Z", "alcohol", "under-age", "es");
        record("2026-10-25T22:59:59Z", "alcohol", "timed-out", "");
        record("2026-10-26T23:00:00Z", "alcohol", "ok", "es");

        Report report = Report.of(shop, Days.ALL);

        assertThat(report.by(Breakdown.DAY))
                .containsExactly(
                        new Report.Line("2026-10-25", new Counts(2, 1, 1, 0)),
                        new Report.Line("2026-10-26", Counts.NONE),
                        new Report.Line("2026-10-27", new Counts(1, 0, 0, 0)));
        assertThat(report.by(Breakdown.HOUR)).hasSize(24).contains(new Report.Line("02:00", new Counts(1, 1, 0, 0)));
        assertThat(Report.of(shop, Days.upTo(LocalDate.of(2026, 10, 25), 1))
                        .total()
                        .total())
                .isEqualTo(4);
    }

    @Test
    void every_breakdown_adds_up_to_the_checks_and_counts_no_action() {
        record("2026-10-25T10:00:00Z", "alcohol+tobacco", "ok", "es");
        record("2026-10-26T11:00:00Z", "tobacco", "under-age", "eudi");
        record("2026-10-26T12:00:00Z", "tobacco", "no-proof", "refusal");
        shop.journal().action("Manager", "backup", "");

        Report report = Report.of(shop, Days.ALL);

        for (Breakdown breakdown : Breakdown.values()) {
            assertThat(report.by(breakdown).stream()
                            .mapToLong(line -> line.counts().total())
                            .sum())
                    .isEqualTo(3);
        }
        assertThat(Cli.on(shop.home(), "report", "checks", "--by", "category", "--csv")
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly(
                        "category,checks,pass,fail,expired,cancelled",
                        "tobacco,2,0,2,0,0",
                        "alcohol+tobacco,1,1,0,0,0");
        assertThat(Cli.on(shop.home(), "report", "checks", "--by", "method")
                        .succeeded()
                        .out())
                .containsPattern("refusal +1 +0 +1");
    }

    @Test
    void a_countersignature_is_one_new_row_and_the_refusal_stays_as_it_was() {
        Entry refusal = record("2026-10-25T10:00:00Z", "alcohol", "under-age", "es");
        Entry other = record("2026-10-26T10:00:00Z", "alcohol", "no-proof", "refusal");

        assertThat(log.countersign(refusal.check(), MANAGER)).isTrue();
        assertThat(log.countersign(refusal.check(), MANAGER)).isFalse();

        assertThat(shop.journal().verify()).isEqualTo(3);
        assertThat(log.latest(Days.ALL, false, 9))
                .containsExactly(
                        new RefusalsLog.Refused(other, Optional.empty()),
                        new RefusalsLog.Refused(
                                refusal, Optional.of(new RefusalsLog.Countersignature("Encargada", NOW))));
        assertThat(Cli.on(shop.home(), "report", "refusals", "--unsigned")
                        .succeeded()
                        .out())
                .contains(other.check())
                .doesNotContain(refusal.check());
        assertThat(log.countersignAll(Days.ALL, MANAGER)).isEqualTo(1);
    }

    @Test
    void only_a_manager_countersigns_and_only_a_refusal() {
        Entry pass = record("2026-10-25T10:00:00Z", "alcohol", "ok", "es");
        Entry challenge = record("2026-10-25T10:00:00Z", "alcohol", "estimate-within-margin", "estimate");
        Entry refusal = record("2026-10-25T10:00:00Z", "alcohol", "under-age", "es");

        assertThatThrownBy(() -> log.countersign(pass.check(), MANAGER)).hasMessageContaining("no refused check");
        assertThatThrownBy(() -> log.countersign(challenge.check(), MANAGER)).hasMessageContaining("no refused check");
        assertThatThrownBy(() -> log.countersign(refusal.check(), new Member("Caja", Role.CASHIER, true)))
                .hasMessageContaining("not a manager");
        assertThat(log.count(Days.ALL, true)).isEqualTo(1);
    }

    @Test
    void the_command_countersigns_only_with_the_managers_pin() throws IOException {
        record("2026-10-25T10:00:00Z", "alcohol", "under-age", "es");
        Staff staff = new Staff(shop.database(), shop.journal(), shop.clock());
        staff.add("Encargada", Role.MANAGER, "583920", "test");
        staff.add("Caja", Role.CASHIER, "102938", "test");

        assertThat(countersign("Caja", "102938").status()).isEqualTo(1);
        assertThat(log.count(Days.ALL, true)).isEqualTo(1);
        assertThat(countersign("Encargada", "583920").succeeded().out()).contains("Countersigned 1 refusal.");
        assertThat(countersign("Encargada", "583921").status()).isEqualTo(1);
    }

    @Test
    void the_pdf_has_every_refusal_and_shows_what_its_font_lacks() throws IOException {
        shop.database()
                .change(sql -> IntStream.range(0, 100)
                        .forEach(i -> shop.journal()
                                .append(Entries.check(NOW, "alcohol", "under-age", "es", "receipt-" + i + "."))));
        Row odd = shop.journal()
                .append(Entries.check(NOW, "tobacco", "revoked", "eudi", "Жñ) Tj\n酒🍺 " + "W".repeat(200)));
        log.countersign(odd.entry().check(), MANAGER);

        String text = pdf();

        IntStream.range(0, 100).forEach(i -> assertThat(text).contains("receipt-" + i + "."));
        assertThat(text).contains("Sales refused: 101", "is intact", "Encargada, 2026-10-28 11:00", "(revoked)");
        assertThat(text.replaceAll("\\s", "")).contains("Жñ)Tj[U+9152][U+1F37A]" + "W".repeat(200));
    }

    @ParameterizedTest
    @CsvSource({"en,HAS BEEN ALTERED", "es,HA SIDO ALTERADO", "de,WURDE VERÄNDERT", "fr,A ÉTÉ MODIFIÉ"})
    void the_pdf_of_an_altered_journal_says_so_in_the_shops_language(String language, String warning)
            throws IOException {
        new SettingsFile(shop.home()).set(Map.of("store.language", language));
        record("2026-10-25T10:00:00Z", "alcohol", "under-age", "es");
        shop.database().change(sql -> sql.update("DELETE FROM journal"));
        assertThat(pdf()).contains(warning).doesNotContain("[U+");
    }

    private Cli countersign(String name, String pin) throws IOException {
        Path file = Files.writeString(folder.resolve("pin"), pin + "\r\n");
        return Cli.on(shop.home(), "report", "countersign", "--all", "--manager", name, "--pin-file", file);
    }

    private String pdf() throws IOException {
        Path file = folder.resolve("report.pdf");
        Cli.on(shop.home(), "report", "pdf", file).succeeded();
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private Entry record(String time, String category, String reason, String method) {
        return shop.journal()
                .append(Entries.check(Instant.parse(time), category, reason, method, ""))
                .entry();
    }
}
