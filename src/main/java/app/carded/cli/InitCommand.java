package app.carded.cli;

import app.carded.input.InputFile;
import app.carded.manage.SetUp;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Set up a new home, with no questions. It trusts nobody yet.")
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Option(names = "--store", required = true, paramLabel = "NAME", description = "The shop's name.")
    private String store;

    @Option(
            names = "--preset",
            required = true,
            paramLabel = "ID",
            description = "The country's rules, such as es, us, de or gb-eng.")
    private String preset;

    @Option(
            names = "--host",
            paramLabel = "NAME",
            description = "The name by which phones reach the kiosk. Default: localhost, which binds loopback only.")
    private String host = "localhost";

    @Option(names = "--port", paramLabel = "N", description = "The port for wallets. Default: ${DEFAULT-VALUE}.")
    private int port = SetUp.USUAL_PORT;

    @Option(names = "--till-port", paramLabel = "N", description = "The port for tills. Default: ${DEFAULT-VALUE}.")
    private int tillPort = SetUp.USUAL_TILL_PORT;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "What phones are told, where it is not https://HOST:PORT.")
    private @Nullable String publicUrl;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "The address to listen on for wallets.")
    private @Nullable String bind;

    @Option(names = "--language", paramLabel = "CODE", description = "The window's language: en, es, de or fr.")
    private @Nullable String language;

    @Override
    public Integer call() {
        new SetUp(
                        store,
                        preset,
                        host,
                        port,
                        tillPort,
                        Optional.ofNullable(publicUrl),
                        Optional.ofNullable(bind),
                        Optional.ofNullable(language))
                .create(home.home());
        spec.commandLine()
                .getOut()
                .printf(
                        "Set up %s. It trusts nobody yet: use `carded trust add-signer` and `carded trust import`.%n",
                        InputFile.nameOf(home.home().root()));
        return Main.DONE;
    }
}
