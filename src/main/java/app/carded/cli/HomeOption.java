package app.carded.cli;

import app.carded.storage.Home;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --home}, which every command takes. */
final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The kiosk's folder. Default: $CARDED_HOME, or else the platform's data folder.")
    private @Nullable Path folder;

    Home home() {
        return folder == null ? Home.standard() : new Home(folder.toAbsolutePath());
    }
}
