package app.carded.cli;

import app.carded.check.Shop;
import app.carded.counter.Counter;
import app.carded.practice.counter.PlayedCamera;
import app.carded.scanner.Camera;
import app.carded.scanner.SerialScanner;
import app.carded.settings.ScannerSettings;
import app.carded.staff.Session;
import app.carded.ui.Shell;
import app.carded.ui.counter.Gate;
import app.carded.ui.counter.InPerson;
import app.carded.ui.counter.PracticeControls;
import app.carded.ui.counter.WedgeFilter;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Joins staff sign-in, in-person checks and scanners to the window. */
final class CounterWiring {
    private CounterWiring() {}

    static void attach(Desk desk) {
        Shell shell = desk.shell();
        Counter counter = desk.kiosk().counter();
        Shop shop = counter.shop();
        Supplier<ScannerSettings> settings = () -> shop.settings().scanner();
        Optional<PlayedCamera> played = desk.practice().map(pane -> new PlayedCamera("Practice camera"));
        Camera camera =
                played.map(driver -> new Camera(() -> driver, settings)).orElseGet(() -> Camera.attached(settings));
        shell.onClose(camera::close);

        Gate gate = new Gate(
                shell,
                new Session(counter.staff(), () -> shop.settings().counter().idleLock()));
        InPerson inPerson = new InPerson(shell, desk.lane(), counter, gate, camera);
        desk.lane().onInPerson(inPerson::begin);
        desk.lane().addToIdle(gate::badge);
        shell.guardLeaving(gate::requireManager);
        listenToScanners(settings.get(), inPerson);
        desk.practice().ifPresent(pane -> PracticeControls.addTo(pane, inPerson, played.orElseThrow()));
    }

    private static void listenToScanners(ScannerSettings settings, InPerson inPerson) {
        if (settings.wedge()) {
            WedgeFilter.install(
                    inPerson.shell(),
                    settings.wedgeGap(),
                    () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()),
                    inPerson::scanned);
        }
        SerialScanner.start(settings, inPerson.serialListener())
                .ifPresent(scanner -> inPerson.shell().onClose(scanner::close));
    }
}
