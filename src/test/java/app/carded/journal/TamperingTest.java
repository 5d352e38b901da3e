package app.carded.journal;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.testing.Cli;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TamperingTest {
    private static final Instant NOW = Instant.parse("2026-06-01T10:00:00Z");

    private Shop shop;

    @BeforeEach
    void record_five_checks(@TempDir Path folder) {
        shop = Shop.open(TestKiosk.newHome(folder, "es"), new TestClock(NOW));
        IntStream.range(0, 5).forEach(i -> shop.journal().append(Entries.refusal(NOW)));
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void an_untouched_journal_verifies() {
        assertThat(Cli.on(shop.home(), "journal", "verify").succeeded().out()).contains("intact");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE journal SET outcome = 'pass' WHERE seq = 3",
                "UPDATE journal SET time = time + 1 WHERE seq = 3",
                "UPDATE journal SET kind = 'other' WHERE seq = 3",
                "UPDATE journal SET reference = method, method = '' WHERE seq = 3",
                "UPDATE journal SET note = 'x' WHERE seq = (SELECT max(seq) FROM journal)",
                "DELETE FROM journal WHERE seq = 1",
                "DELETE FROM journal WHERE seq = 3",
                "DELETE FROM journal WHERE seq > 3",
                "DELETE FROM journal",
                "DELETE FROM journal; DELETE FROM journal_ends",
                "UPDATE journal SET seq = -seq WHERE seq IN (2, 3); UPDATE journal SET seq = 5 + seq WHERE seq < 0",
                "DELETE FROM journal WHERE seq > 3;"
                        + " UPDATE journal_ends SET last_seq = 3, last_hash = (SELECT hash FROM journal WHERE seq = 3)",
                "UPDATE journal_ends SET base_seq = 2, base_hash = (SELECT hash FROM journal WHERE seq = 2);"
                        + " DELETE FROM journal WHERE seq <= 2"
            })
    void tampering_is_found_and_later_rows_do_not_cover_it_up(String tampering) {
        shop.database().change(sql -> sql.script(tampering));
        assertAltered();
        shop.journal().append(Entries.pass(NOW));
        shop.journal().acceptClock("Manager");
        assertAltered();
    }

    @Test
    void a_new_key_does_not_bless_an_old_journal() throws IOException {
        Files.delete(shop.home().file("journal.key"));
        assertAltered();
    }

    private void assertAltered() {
        Cli verify = Cli.on(shop.home(), "journal", "verify");
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.err()).startsWith("The journal has been altered").hasLineCount(1);
    }
}
