package app.carded.manage.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Shop;
import app.carded.journal.Entries;
import app.carded.journal.Entry;
import app.carded.settings.SettingsFile;
import app.carded.testing.Cli;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PruningTest {
    private static final Instant START = Instant.parse("2025-01-01T12:00:00Z");

    private final TestClock clock = new TestClock(START);
    private Shop shop;

    @BeforeEach
    void trade_for_400_days(@TempDir Path folder) {
        shop = Shop.open(TestKiosk.newHome(folder, "gb-eng"), clock);
        trade(400, 1);
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void twelve_months_stay_and_the_journal_still_verifies() {
        assertThat(prune()).isEqualTo(35);
        assertThat(oldest()).isEqualTo("2025-02-05T12:00:00Z");
        assertThat(prune()).isZero();
        shop.journal().append(Entries.pass(clock.instant()));
        assertThat(shop.journal().verify()).isEqualTo(365 + 2);
        assertThat(Cli.on(shop.home(), "journal", "export", "--actions").out())
                .contains("journal-pruned", "rows 1 to 35");
    }

    @Test
    void a_pruned_row_cannot_be_read_from_the_file() throws IOException {
        List<String> checks = new ArrayList<>();
        shop.journal().forEach(Entry.Kind.CHECK, row -> checks.add(row.entry().check()));
        int pruned = (int) prune();
        shop.close();

        assertThat(Files.readString(shop.home().database(), ISO_8859_1))
                .contains(checks.get(pruned))
                .doesNotContain(checks.subList(0, pruned));
    }

    @Test
    void more_rows_than_one_transaction_takes_are_pruned() {
        set("journal.retention_months", 1);
        trade(40, 100);
        assertThat(prune()).isEqualTo(400 + 12 * 100);
        assertThat(shop.journal().verify()).isEqualTo(28 * 100 + 1);
    }

    @Test
    void a_retention_of_zero_keeps_everything() {
        set("journal.retention_months", 0);
        assertThat(prune()).isZero();
    }

    @Test
    void a_clock_that_jumps_ten_years_ahead_costs_four_days_at_most() {
        prune();
        clock.advance(Duration.ofDays(3650));
        long lost = prune();
        trade(1, 50);
        assertThat(lost + prune()).isLessThanOrEqualTo(Duration.ofDays(4).toDays() + 1);
    }

    @Test
    void a_manager_can_vouch_for_a_long_pause() {
        clock.advance(Duration.ofDays(100));
        assertThat(new Pruning(shop).run("Manager", true)).isEqualTo(135);
    }

    @Test
    void a_row_from_a_clock_that_was_ahead_does_not_stop_pruning_for_years() {
        shop.journal().append(Entries.pass(START.plus(Duration.ofDays(9000))));
        trade(400, 1);
        assertThat(prune()).isEqualTo(400 + 1 + 35);
    }

    @Test
    void a_row_from_a_clock_that_was_behind_takes_no_newer_row_with_it() {
        shop.journal().append(Entries.pass(Instant.EPOCH));
        assertThat(prune()).isEqualTo(35);
    }

    @Test
    void an_altered_journal_is_not_pruned() {
        shop.database().change(sql -> sql.update("UPDATE journal SET outcome = 'fail' WHERE seq = 2"));
        assertThatThrownBy(this::prune).hasMessageContaining("row 2 was changed");
        assertThat(oldest()).isEqualTo(START.toString());
    }

    @Test
    void removing_the_oldest_row_after_pruning_is_found() {
        prune();
        shop.database().change(sql -> sql.update("DELETE FROM journal WHERE seq = 36"));
        assertThatThrownBy(shop.journal()::verify).hasMessageContaining("row 36 was removed");
    }

    @Test
    void rows_that_the_chain_has_not_got_stay() {
        set("fleet.database", "postgresql://lane@localhost/carded");
        assertThat(prune()).isZero();
        shop.database().change(sql -> sql.update("INSERT INTO outbox SELECT 1, seq, hash FROM journal WHERE seq = 10"));
        assertThat(prune()).isEqualTo(10);
    }

    private void trade(int days, int checksADay) {
        shop.database().change(sql -> {
            for (int day = 0; day < days; day++) {
                IntStream.range(0, checksADay).forEach(i -> shop.journal().append(Entries.pass(clock.instant())));
                clock.advance(Duration.ofDays(1));
            }
        });
    }

    private long prune() {
        return new Pruning(shop).run("", false);
    }

    private String oldest() {
        return shop.journal().after(0, 1).get(0).entry().time().toString();
    }

    private void set(String key, Object value) {
        new SettingsFile(shop.home()).set(Map.of(key, value));
    }
}
