package app.carded.ui.manager;

import app.carded.cli.Desk;
import app.carded.journal.Entry;
import app.carded.journal.Journal;
import app.carded.manage.StartAtLogin;
import app.carded.settings.Settings;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A running kiosk in Spain, whose manager Marta signs in. */
abstract class InTheOffice extends FillingForms {
    static final String PIN = "4711";

    @TempDir
    Path folder;

    final TestClock clock = new TestClock(Instant.now());
    TestKiosk kiosk;
    Desk desk;

    @BeforeEach
    void startKiosk() {
        kiosk = TestKiosk.start(folder.resolve("home"), "es", clock);
        kiosk.set("trust.background_sync", false);
        kiosk.set("scanner.camera", false);
        desk = open(kiosk);
    }

    StartAtLogin startAtLogin() {
        return new StartAtLogin(folder.resolve("autostart/carded.desktop"), Optional.of(folder.resolve("carded")));
    }

    /** With this test's file chooser and cameras. */
    void knock() {
        Machine machine =
                new Machine(shell -> files, () -> List.of("Counter camera"), startAtLogin(), desk.shell()::reopen);
        onFx(new ManagerDoor(
                desk.shell(), kiosk.kiosk().counter(), kiosk.kiosk().health(), machine)::open);
    }

    void enter(String... path) {
        staff().add("Marta", Role.MANAGER, PIN, Journal.COMMAND_LINE);
        knock();
        await("#sign-in");
        keyIn(PIN);
        await("#office");
        pressAll(path);
    }

    void pressAll(String... path) {
        Stream.of(path).forEach(this::press);
    }

    /** Waits for the page to have been shown anew, with its word that the job is done. */
    void done() {
        // What was said of the action before stays on the page under a sheet.
        until("the action is done", () -> isShown("#said") && !isShown("#sheet"));
        loaded();
    }

    void loaded() {
        until("the page has loaded", () -> shell().scene().lookup("#loading") == null);
    }

    void save() {
        press("#save");
        done();
    }

    void select(int row) {
        loaded();
        ListView<?> roster = (ListView<?>) await("#roster");
        onFx(() -> roster.getSelectionModel().select(row));
    }

    Staff staff() {
        return kiosk.kiosk().counter().staff();
    }

    Settings settings() {
        return kiosk.shop().settings();
    }

    List<String> actions() {
        return actions(kiosk.shop());
    }

    /** A month of trade, of which one check in nine failed. */
    void trade(int checks) {
        Random random = new Random(7);
        kiosk.shop()
                .database()
                .change(sql -> IntStream.range(0, checks)
                        .forEach(i -> kiosk.shop()
                                .journal()
                                .append(new Entry(
                                        clock.instant().minus(Duration.ofHours(random.nextInt(28 * 24))),
                                        Entry.Kind.CHECK,
                                        "check-" + i,
                                        i % 4 == 0 ? "tobacco" : "alcohol",
                                        i % 9 == 0 ? "fail" : i % 13 == 0 ? "expired" : "pass",
                                        i % 9 != 0 ? "" : i % 2 == 0 ? "under-age" : "issuer-not-trusted",
                                        "sale " + i,
                                        List.of("es", "eu-av", "es", "eudi", "document-scan")
                                                .get(i % 5),
                                        "",
                                        ""))));
    }
}
