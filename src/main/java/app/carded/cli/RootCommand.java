package app.carded.cli;

import app.carded.check.Clocks;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.ui.Display;
import app.carded.ui.Shell;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "carded",
        description = {
            "An age check for a shop's counter: pass or fail, offline.",
            "With no command it opens the kiosk's window, and first sets up a home that is empty."
        },
        versionProvider = Commands.Version.class)
final class RootCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption option;

    @Override
    public Integer call() {
        Home home = option.home();
        CompletableFuture<Optional<Shell>> starting = Display.open();
        if (!Display.mayExist()) {
            throw noDisplay(home);
        }
        Supplier<Window> window = () -> new Window(starting.join().orElseThrow(() -> noDisplay(home)));
        if (!home.isSetUp() && !window.get().setUp(home)) {
            return Main.DONE;
        }
        // The home is opened while JavaFX starts.
        try (Kiosk kiosk = Kiosk.open(home, Clocks.of(Clock.systemUTC()))) {
            Runtime.getRuntime().addShutdownHook(new Thread(kiosk::close));
            kiosk.shop().trust().snapshot();
            window.get().run(kiosk, Optional.empty(), () -> listenAndRehearse(kiosk));
            return Main.DONE;
        } catch (Refusal refusal) {
            spec.commandLine().getErr().println(Text.printable(refusal.sentence()));
            starting.join().map(Window::new).ifPresent(shown -> shown.explain(refusal, language(home)));
            return refusal instanceof Misconfiguration ? Main.WRONG_USAGE : Main.REFUSED;
        }
    }

    private static void listenAndRehearse(Kiosk kiosk) {
        kiosk.startAsFarAsPossible();
        Thread rehearsal = new Thread(() -> Rehearsal.before(kiosk), "rehearsal");
        rehearsal.setDaemon(true);
        rehearsal.start();
    }

    private static Optional<Locale> language(Home home) {
        try {
            return Optional.of(new SettingsFile(home).read().store().language());
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    private static Refusal noDisplay(Home home) {
        return new Refusal("No window can open, for want of a display or of GTK 3; to run without one, use "
                + (home.isSetUp() ? "`carded serve`." : "`carded init` and then `carded serve`."));
    }
}
