package app.carded.manage.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Clocks;
import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.journal.Entries;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Shared;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
    private static final String PASSPHRASE = "cañas y tapas a medianoche";

    @TempDir
    Path folder;

    private Home home;
    private Path file;

    @BeforeEach
    void set_up() {
        home = TestKiosk.newHome(folder.resolve("home"), "es");
        file = folder.resolve("shop.backup");
    }

    @Test
    void a_backup_of_a_running_kiosk_restores_and_what_it_replaces_is_set_aside() throws IOException {
        Path passphrase = Files.writeString(folder.resolve("passphrase"), PASSPHRASE + "\n");
        String key = Files.readString(home.file("journal.key"));
        try (TestKiosk kiosk = TestKiosk.start(home, Clocks.of(Clock.systemUTC()))) {
            kiosk.shop().journal().append(Entries.check(Instant.now(), "alcohol", "ok", "es", "before"));
            Cli.on(home, "backup", file, "--passphrase-file", passphrase).succeeded();
            kiosk.shop().journal().append(Entries.check(Instant.now(), "alcohol", "ok", "es", "after"));
            assertThat(Cli.on(home, "restore", file, "--passphrase-file", passphrase)
                            .err())
                    .contains("already running");
        }
        assertThat(new String(Files.readAllBytes(file), US_ASCII)).doesNotContain("kiosk.toml", "journal.key", key);

        // As another system's editor saves it.
        Files.writeString(passphrase, PASSPHRASE.replace("ñ", "n\u0303") + "\r\n", StandardCharsets.UTF_16);
        Cli.on(home, "restore", file, "--passphrase-file", passphrase).succeeded();

        assertThat(Cli.on(home, "journal", "export").out()).contains("before").doesNotContain("after");
        assertThat(Cli.on(home, "journal", "export", "--actions").out()).contains("restored");
        Cli.on(home, "journal", "verify").succeeded();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.file("journal.key"))))
                .isEqualTo("rw-------");
        Home aside = new Home(only(home.file("set-aside")));
        assertThat(Cli.on(aside, "journal", "export").out()).contains("before", "after");
        assertThat(Cli.on(aside, "journal", "export", "--actions").out()).contains("backup");
        Cli.on(aside, "journal", "verify").succeeded();
        TestKiosk.start(home, Clocks.of(Clock.systemUTC())).close();
    }

    @Test
    void openssl_opens_a_backup() throws IOException, InterruptedException {
        String openssl = Shared.program("openssl").toString();
        try (Shop shop = Shop.open(home, Clock.systemUTC())) {
            new Backup(shop).write(file, "correct horse battery", "Manager");
        }
        Path zip = folder.resolve("plain.zip");
        Process process = new ProcessBuilder(
                        openssl,
                        "cms",
                        "-decrypt",
                        "-binary",
                        "-inform",
                        "DER",
                        "-in",
                        file.toString(),
                        "-pwri_password",
                        "correct horse battery",
                        "-out",
                        zip.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            assertThat(archive.stream().map(Object::toString))
                    .contains("carded.db", "kiosk.toml", "tls/ca.pem", "till.token");
        }
    }

    @Test
    void a_backup_restores_onto_a_new_computer_and_over_a_ruined_database() throws IOException {
        quickBackup(wholeHome());
        assertThat(restore(new Home(folder.resolve("new")), PASSPHRASE).setAside())
                .isEmpty();
        Cli.on(new Home(folder.resolve("new")), "journal", "verify").succeeded();

        Files.writeString(home.database(), "ruined");
        assertThat(restore(home, PASSPHRASE).setAside().orElseThrow().resolve("carded.db"))
                .hasContent("ruined");
        Cli.on(home, "journal", "verify").succeeded();
    }

    @Test
    void a_short_passphrase_or_an_existing_file_is_refused() throws IOException {
        try (Shop shop = Shop.open(home, Clock.systemUTC())) {
            assertThatThrownBy(() -> new Backup(shop).write(file, "1234", "")).hasMessageContaining("fewer than 12");
            Files.writeString(file, "last week's");
            assertThatThrownBy(() -> new Backup(shop).write(file, PASSPHRASE, ""))
                    .hasMessageContaining("exists already");
        }
        assertThat(file).hasContent("last week's");
    }

    @Test
    void a_wrong_passphrase_changes_nothing() throws IOException {
        quickBackup(wholeHome());
        assertRefused(PASSPHRASE + "!", "passphrase is wrong");
    }

    @Test
    void a_flipped_bit_or_a_cut_changes_nothing() throws IOException {
        quickBackup(wholeHome());
        byte[] whole = Files.readAllBytes(file);
        // The envelope's last six bytes only close its brackets; the tag ends before them.
        for (int at : new int[] {0, 70, 400, whole.length / 2, whole.length - 30, whole.length - 7}) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 1;
            Files.write(file, flipped);
            assertRefused(PASSPHRASE, "is damaged");
            Files.write(file, Arrays.copyOf(whole, at));
            assertRefused(PASSPHRASE, "is damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../../escaped", "tls/../../../../escaped", "ABSOLUTE", "kiosk.lock", "set-aside/x"})
    void a_path_that_leaves_the_home_is_refused(String name) throws IOException {
        Map<String, Path> files = wholeHome();
        files.put(name.replace("ABSOLUTE", folder.resolve("escaped").toString()), home.settings());
        quickBackup(files);
        assertRefused(PASSPHRASE, "has no place in a home");
        assertThat(folder.resolve("escaped")).doesNotExist();
    }

    @Test
    void a_backup_without_a_sound_database_is_refused() throws IOException {
        quickBackup(Map.of("kiosk.toml", home.settings()));
        assertRefused(PASSPHRASE, "no database");
        quickBackup(Map.of("kiosk.toml", home.settings(), "carded.db", home.settings()));
        assertRefused(PASSPHRASE, "is damaged");
    }

    private void assertRefused(String passphrase, String why) throws IOException {
        assertThatThrownBy(() -> restore(home, passphrase))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
        assertThat(home.root()).isDirectoryNotContaining("glob:**/{set-aside,.scratch-*}");
        assertThat(home.settings()).exists();
    }

    private Restore.Result restore(Home target, String passphrase) {
        return new Restore(target, Clock.systemUTC()).from(file, passphrase, "Manager");
    }

    private Map<String, Path> wholeHome() {
        return Stream.of("kiosk.toml", "carded.db", "journal.key").collect(Collectors.toMap(name -> name, home::file));
    }

    /** With a key derivation that takes no time. */
    private void quickBackup(Map<String, Path> files) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            Archive.pack(files, Envelope.seal(out, PASSPHRASE, 1000));
        }
    }

    private static Path only(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            List<Path> all = children.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }
}
