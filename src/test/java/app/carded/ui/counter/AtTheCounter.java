package app.carded.ui.counter;

import app.carded.cli.Desk;
import app.carded.settings.SettingsFile;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import app.carded.ui.OnScreen;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.io.TempDir;

/** A window on a kiosk with one cashier, whose PIN a test types by touch. */
abstract class AtTheCounter extends OnScreen {
    static final String PIN = "2580";

    @TempDir
    Path folder;

    final TestClock clock = new TestClock(Instant.parse("2027-06-16T12:00:00Z"));
    TestKiosk kiosk;
    Desk desk;

    void openWith(Map<String, Object> settings) {
        kiosk = TestKiosk.start(folder, "es", clock);
        new SettingsFile(kiosk.home()).set(Map.of("window.verdict_seconds", 30, "scanner.camera", false));
        settings.forEach(kiosk::set);
        Visit.trustIssuer(kiosk, "K");
        staff().add("Morning shift", Role.CASHIER, PIN, "test");
        desk = open(kiosk);
    }

    /** Leaves the window at idle with the cashier signed in, and the journal with one cancelled check. */
    void openSignedIn(Map<String, Object> settings) {
        openWith(settings);
        tap("#in-person-alcohol");
        signIn(PIN);
        await("#choices");
        type(KeyCode.ESCAPE);
        await("#lock");
    }

    void signIn(String pin) {
        await("#sign-in");
        tapDigits(pin);
    }

    void tapDigits(String digits) {
        digits.chars().forEach(digit -> tap("#key-" + (char) digit));
        tap("#key-enter");
    }

    Staff staff() {
        return kiosk.kiosk().counter().staff();
    }

    /** The method and the reason of each row that a cashier decided. */
    List<String> decisions() {
        return kiosk.journal().stream()
                .filter(row -> !row.staff().isEmpty())
                .map(row -> row.method() + " " + row.reason())
                .toList();
    }
}
