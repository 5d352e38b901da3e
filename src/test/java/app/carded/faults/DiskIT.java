package app.carded.faults;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.Jar;
import app.carded.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A disk that stops taking writes under a running kiosk, and a database that is damaged. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class DiskIT {
    private final Map<String, String> seen = new HashMap<>();

    @TempDir
    private Path folder;

    private Stage stage;

    @BeforeEach
    void setUp() throws IOException {
        stage = new Stage(folder);
    }

    /** The kiosk alone sees a small file system in its home's place. The test reaches that through /proc. */
    @Test
    void a_full_disk_shows_no_unrecorded_pass_and_the_kiosk_goes_on_once_there_is_room() throws Exception {
        Path before = Files.move(stage.home().root(), folder.resolve("before"));
        Files.createDirectory(stage.home().root());
        String smallDisk = "mount -t tmpfs -o size=4m tmpfs home && cp -a " + before.getFileName() + "/. home";

        try (Jar.Serving kiosk = stage.listen(withOwnMounts(smallDisk, "serve"))) {
            Path disk = Path.of(
                    "/proc/" + kiosk.process().pid() + "/root" + stage.home().root());
            Path filler = disk.resolve("filler");
            for (int round = 0; round < Length.of(1, 10); round++) {
                // With a different number of pages left, the commit is cut off at a different place.
                int left = 4096 * round;
                outage(
                        () -> Files.write(filler, new byte[(int) disk.toFile().getUsableSpace() - left]),
                        () -> Files.delete(filler));
            }
            Programs.run("cp", "-a", disk + "/.", stage.home().root());
        }
        assertJournalHasWhatWasSeen();
    }

    /** A disk that turns read-only fails each write to files that are open, and so does a file size limit of nothing. */
    @Test
    void a_disk_that_refuses_every_write_shows_no_unrecorded_pass_and_the_kiosk_goes_on_afterwards() throws Exception {
        Shared.program("prlimit");
        try (Jar.Serving kiosk = stage.listen()) {
            long pid = kiosk.process().pid();
            outage(
                    () -> Programs.run("prlimit", "--pid", pid, "--fsize=0:"),
                    () -> Programs.run("prlimit", "--pid", pid, "--fsize=unlimited:"));
            kiosk.kill();
        }
        assertJournalHasWhatWasSeen();
    }

    @Test
    void a_kiosk_on_a_read_only_disk_says_so_and_does_not_start() throws Exception {
        try (Jar.Serving kiosk =
                stage.start(withOwnMounts("mount --bind home home && mount -o remount,bind,ro home", "serve"))) {
            assertThat(kiosk.process().waitFor()).isEqualTo(1);
            assertThat(kiosk.printed()).contains("cannot be written").hasLineCount(1);
        }
    }

    @Test
    void a_damaged_database_is_named_and_set_aside_with_every_byte() throws Exception {
        byte[] damaged = Files.readAllBytes(stage.home().database());
        Arrays.fill(damaged, 3 * 4096, 4 * 4096, (byte) 'x');
        Files.write(stage.home().database(), damaged);

        Cli refused = stage.smallJar().run("serve");

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err())
                .contains("carded.db is damaged and has been set aside")
                .hasLineCount(1);
        try (Jar.Serving unused = stage.listen();
                Till till = stage.till();
                Stream<Path> aside = Files.list(stage.home().file("damaged"))) {
            assertThat(till.health().path("warnings").toString()).contains("damaged database");
            assertThat(stage.check(till, stage.adult()).state())
                    .as("nobody is trusted now")
                    .isEqualTo("fail");
            assertThat(aside.findFirst().orElseThrow().resolve("carded.db")).hasBinaryContent(damaged);
        }
    }

    /** Adults come until the fault stops one. */
    private void outage(Together.Job fault, Together.Job repair) throws Exception {
        seen.put(stage.passAnAdult(), "pass");
        try (Till till = stage.till()) {
            Client.Opened waiting = till.open();
            fault.run();
            String state = "pass";
            for (int customers = 0; state.equals("pass") && customers < 500; customers++) {
                Stage.Result result = stage.check(till, stage.adult());
                state = result.state();
                seen.put(result.id(), state);
            }
            assertThat(state).isEqualTo("cancelled");
            assertThat(till.tryToOpen().body()).contains("cannot-record");
            assertThat(till.health().path("ready").booleanValue()).isFalse();
            new Handset(stage.door())
                    .play(stage.adult(), waiting.link(stage.adult().link()), stage.clock());
            assertThat(till.state(waiting.id()))
                    .as("a check from before the fault")
                    .isEqualTo("cancelled");
        }
        repair.run();
        seen.put(stage.passAnAdult(), "pass");
    }

    private void assertJournalHasWhatWasSeen() {
        seen.values().removeIf("cancelled"::equals);
        assertThat(stage.journal()).isEqualTo(seen);
    }

    /** Runs the jar after a script, in a user and mount namespace of their own. That needs no privilege. */
    private ProcessBuilder withOwnMounts(String script, String command) throws IOException, InterruptedException {
        Shared.need(
                Programs.command("unshare", "-Urm", "mount", "-t", "tmpfs", "tmpfs", folder)
                                .start()
                                .waitFor()
                        == 0,
                "user namespaces");
        ProcessBuilder jar = stage.smallJar().command(command);
        jar.command()
                .addAll(
                        0,
                        Programs.command("unshare", "-Urm", "sh", "-c", script + " && exec \"$@\"", "sh")
                                .command());
        return jar;
    }
}
