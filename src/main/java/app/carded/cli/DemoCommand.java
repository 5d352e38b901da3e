package app.carded.cli;

import app.carded.check.Order;
import app.carded.check.Sale;
import app.carded.input.InputFile;
import app.carded.practice.Practice;
import app.carded.practice.TerminalDemo;
import app.carded.practice.counter.CounterDemo;
import app.carded.ui.Display;
import app.carded.ui.Shell;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = {
            "Try the real kiosk on a throw-away home, with a practice wallet beside it.",
            "With no display it plays the same checks in the terminal. It never touches the home that --home names."
        })
final class DemoCommand implements Callable<Integer> {
    static final Sale SALE = Sale.of("alcohol");

    @Spec
    private CommandSpec spec;

    /** Every command takes it, so that a script can always pass it. */
    @Mixin
    HomeOption unusedHome;

    @Option(names = "--terminal", description = "Play the checks in the terminal even where there is a display.")
    private boolean terminal;

    @Option(
            names = "--language",
            paramLabel = "CODE",
            description = "The window's language: en, es, de or fr. Default: the computer's.")
    private String language = Window.systemLanguage().getLanguage();

    @Override
    public Integer call() {
        CompletableFuture<Optional<Shell>> starting =
                terminal ? CompletableFuture.completedFuture(Optional.empty()) : Display.open();
        try (PracticeKiosk demo = PracticeKiosk.open(language)) {
            Runtime.getRuntime().addShutdownHook(new Thread(demo::close));
            Kiosk kiosk = demo.kiosk();
            Practice practice = demo.practice();
            Optional<Shell> shell = starting.join();
            if (shell.isEmpty()) {
                return playInTerminal(kiosk, practice);
            }
            out().printf(
                            "The practice kiosk is in its window. Tills: http://127.0.0.1:%s, with the token in %s%n",
                            kiosk.shop().settings().till().port(),
                            InputFile.nameOf(kiosk.shop().home().tillToken()));
            new Window(shell.orElseThrow(), kiosk.shop().settings().store().language())
                    .run(kiosk, Optional.of(practice), kiosk::startAsFarAsPossible);
            return Main.DONE;
        }
    }

    private int playInTerminal(Kiosk kiosk, Practice practice) {
        kiosk.start();
        boolean asExpected = new TerminalDemo(practice, () -> kiosk.checks().open(Order.of(SALE)), out()).play();
        asExpected &= new CounterDemo(kiosk.counter(), kiosk.checks(), practice, out()).play();
        if (!terminal) {
            out().println("No window could open here. For the window, run this on a desktop with GTK 3"
                    + " (Debian and Ubuntu: `sudo apt install libgtk-3-0`, and `xvfb` on a server).");
        }
        return asExpected ? Main.DONE : Main.REFUSED;
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
