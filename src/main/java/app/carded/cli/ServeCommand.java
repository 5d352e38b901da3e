package app.carded.cli;

import app.carded.check.Clocks;
import app.carded.check.Obstacle;
import app.carded.input.Text;
import app.carded.settings.Settings;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Run both listeners with no window, until stopped.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws InterruptedException {
        try (Kiosk kiosk = Kiosk.open(home.home(), Clocks.of(Clock.systemUTC()))) {
            kiosk.start();
            Runtime.getRuntime().addShutdownHook(new Thread(kiosk::close));
            Rehearsal.before(kiosk);
            PrintWriter err = spec.commandLine().getErr();
            // The warnings say in more detail why nobody is trusted.
            kiosk.health().obstacles().stream()
                    .filter(obstacle -> obstacle != Obstacle.NOBODY_TRUSTED)
                    .forEach(obstacle -> err.println(obstacle.sentence()));
            kiosk.health().warnings().forEach(warning -> err.println(Text.printable(warning)));
            Settings settings = kiosk.shop().settings();
            spec.commandLine()
                    .getOut()
                    .printf(
                            "ready: wallets at %s, tills at http://127.0.0.1:%s%n",
                            settings.listener().publicUrl(), settings.till().port());
            Thread.currentThread().join();
            return Main.DONE;
        }
    }
}
