package app.carded.cli;

import app.carded.journal.Journal;
import app.carded.manage.backup.Restore;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Put a backup in the home's place. What was there is set aside.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Parameters(paramLabel = "FILE", description = "What `carded backup` wrote.")
    private Path file;

    @Option(names = "--passphrase-file", paramLabel = "FILE", description = "Else it is asked for, or piped in.")
    private @Nullable Path passphraseFile;

    @Override
    public Integer call() {
        Restore.Result result = new Restore(home.home(), Clock.systemUTC())
                .from(file, Secret.read("Passphrase", passphraseFile, false), Journal.COMMAND_LINE);
        result.sentences().forEach(spec.commandLine().getOut()::println);
        return Main.DONE;
    }
}
