package app.carded.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Clocks;
import app.carded.testing.Cli;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
    @TempDir
    private Path folder;

    @Test
    void a_failed_transaction_leaves_nothing_behind_and_takes_the_ones_within_it_along() {
        try (Database database = Database.open(new Home(folder))) {
            assertThatThrownBy(() -> database.change(outer -> {
                        database.change(inner -> inner.update("INSERT INTO last_good_file VALUES ('a', 'b', 'c')"));
                        outer.update("INSERT INTO nowhere VALUES (1)");
                    }))
                    .isInstanceOf(StorageFailure.class);
            assertThat(database.<List<Integer>>read(sql -> sql.list("SELECT 1 FROM last_good_file", row -> 1)))
                    .isEmpty();
        }
    }

    @Test
    void a_commit_waits_for_the_disk() {
        try (Database database = Database.open(new Home(folder))) {
            int full = 2;
            assertThat(database.<Optional<Integer>>write(sql -> sql.first("PRAGMA synchronous", row -> row.getInt(1))))
                    .contains(full);
            assertThat(database.<Optional<Boolean>>write(
                            sql -> sql.first("PRAGMA fullfsync", row -> row.getBoolean(1))))
                    .contains(true);
        }
    }

    @Test
    void a_database_of_any_earlier_layout_gains_the_later_ones_and_keeps_its_rows() throws IOException, SQLException {
        List<String> scripts = Packed.names("db");
        for (int version = 1; version < scripts.size(); version++) {
            Home home = new Home(Files.createDirectory(folder.resolve("a home? #" + version)));
            try (Connection old =
                    DriverManager.getConnection("jdbc:sqlite:" + home.database().toUri())) {
                Sql sql = new Sql(old);
                for (String script : scripts.subList(0, version)) {
                    sql.script(Packed.text("db/" + script));
                }
                sql.script("INSERT INTO last_good_file VALUES ('a', 'b', 'kept'); PRAGMA user_version = " + version);
            }
            try (Database database = Database.open(home)) {
                assertThat(database.<List<String>>read(sql -> sql.list(
                                "SELECT text || ' ' || user_version FROM last_good_file, pragma_user_version",
                                row -> row.getString(1))))
                        .containsExactly("kept " + scripts.size());
            }
        }
    }

    @Test
    void a_database_of_a_newer_release_is_refused() {
        try (Database database = Database.open(new Home(folder))) {
            database.change(sql -> sql.script("PRAGMA user_version = 999"));
        }
        assertThatThrownBy(() -> Database.open(new Home(folder))).hasMessageContaining("newer release");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8192})
    void a_damaged_database_is_named_and_set_aside_unchanged(int offset) throws IOException {
        Home home = TestKiosk.newHome(folder, "es");
        byte[] damaged = Files.readAllBytes(home.database());
        Arrays.fill(damaged, offset, offset + 4096, (byte) 'x');
        Files.write(home.database(), damaged);

        Cli serve = Cli.on(home, "serve");
        assertThat(serve.status()).isEqualTo(1);
        assertThat(serve.err())
                .contains("carded.db is damaged and has been set aside")
                .hasLineCount(1);

        try (TestKiosk next = TestKiosk.start(home, Clocks.of(Clock.systemUTC()));
                Stream<Path> aside = Files.list(home.file("damaged"))) {
            assertThat(next.kiosk().health().warnings()).anyMatch(warning -> warning.contains("damaged database"));
            assertThat(next.shop().journal().verify()).isZero();
            assertThat(aside.findFirst().orElseThrow().resolve("carded.db")).hasBinaryContent(damaged);
        }
    }
}
