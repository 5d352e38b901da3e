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
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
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
        if (!Display.mayExist()) {
            throw noDisplay(home);
        }
        Optional<BiConsumer<Shell, Runnable>> first = home.isSetUp()
                ? Optional.empty()
                : Optional.of((shell, done) -> ManagerWiring.setUp(shell, home, done));
        do {
            CompletableFuture<Optional<Shell>> starting = Display.open();
            try {
                first = runOnce(home, starting, first);
            } catch (Refusal refusal) {
                spec.commandLine().getErr().println(Text.printable(refusal.sentence()));
                starting.join().ifPresent(shell -> new Window(shell, language(home)).explain(refusal));
                return refusal instanceof Misconfiguration ? Main.WRONG_USAGE : Main.REFUSED;
            }
        } while (first.isPresent());
        return Main.DONE;
    }

    /**
     * One window's life: the screens that come {@code first}, such as a set-up or a restore, and then the kiosk. Returns
     * those that are to come first in the next window, where there is to be one.
     */
    private static Optional<BiConsumer<Shell, Runnable>> runOnce(
            Home home, CompletableFuture<Optional<Shell>> starting, Optional<BiConsumer<Shell, Runnable>> first) {
        Function<Locale, Window> window =
                language -> new Window(starting.join().orElseThrow(() -> noDisplay(home)), language);
        if (first.isPresent() && !window.apply(language(home)).hold(first.orElseThrow())) {
            return Optional.empty();
        }
        // The home is opened while JavaFX starts.
        try (Kiosk kiosk = Kiosk.open(home, Clocks.of(Clock.systemUTC()))) {
            Runtime.getRuntime().addShutdownHook(new Thread(kiosk::close));
            kiosk.shop().trust().snapshot();
            return window.apply(kiosk.shop().settings().store().language())
                    .run(kiosk, Optional.empty(), () -> listenAndRehearse(kiosk));
        }
    }

    private static void listenAndRehearse(Kiosk kiosk) {
        kiosk.startAsFarAsPossible();
        // The first frame gets the processor first.
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, task -> {
                    Thread rehearsal = new Thread(task, "rehearsal");
                    rehearsal.setDaemon(true);
                    rehearsal.start();
                })
                .execute(() -> Rehearsal.before(kiosk));
    }

    private static Locale language(Home home) {
        try {
            return new SettingsFile(home).read().store().language();
        } catch (Refusal unreadable) {
            return Window.systemLanguage();
        }
    }

    private static Refusal noDisplay(Home home) {
        return new Refusal("No window can open, for want of a display or of GTK 3; to run without one, use "
                + (home.isSetUp() ? "`carded serve`." : "`carded init` and then `carded serve`."));
    }
}
