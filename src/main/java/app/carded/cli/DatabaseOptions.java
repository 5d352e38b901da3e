package app.carded.cli;

import app.carded.fleet.Chain;
import app.carded.fleet.Server;
import app.carded.input.Misconfiguration;
import app.carded.settings.FleetSettings;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How head office reaches the chain's database. */
final class DatabaseOptions {
    @Option(names = "--database", required = true, paramLabel = "URL", description = "postgresql://ROLE@HOST:PORT/NAME")
    private String address = "";

    @Option(
            names = "--root-certificate",
            paramLabel = "FILE",
            description = "The server's root. Default: the public roots.")
    private @Nullable Path roots;

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "Else the password is asked for, or piped in.")
    private @Nullable Path passwordFile;

    /** Every command takes it, although these need no home. */
    @Mixin
    HomeOption home;

    Chain chain() {
        URI parsed = FleetSettings.address(address)
                .orElseThrow(() -> new Misconfiguration(
                        "--database must read like postgresql://admin@db.example:5432/carded, with no password."));
        return new Chain(new Server(parsed, Secret.read("Password", passwordFile, false), Optional.ofNullable(roots)));
    }
}
