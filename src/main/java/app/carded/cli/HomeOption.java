package app.carded.cli;

import app.carded.check.Shop;
import app.carded.storage.Home;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --home}, which every command takes. */
final class HomeOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The kiosk's folder. Default: $CARDED_HOME, or else the platform's data folder.")
    private @Nullable Path folder;

    Home home() {
        return folder == null ? Home.standard() : new Home(folder.toAbsolutePath());
    }

    /** Opens the home, and names on standard error any file of it that is wrong. */
    Shop open() {
        return open(Clock.systemUTC());
    }

    Shop open(Clock clock) {
        Shop shop = Shop.open(home(), clock);
        shop.rulebook().problems().forEach(command.commandLine().getErr()::println);
        return shop;
    }
}
