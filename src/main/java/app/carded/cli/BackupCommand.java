package app.carded.cli;

import app.carded.check.Shop;
import app.carded.input.InputFile;
import app.carded.journal.Journal;
import app.carded.manage.backup.Backup;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Write the whole home to one encrypted file. The kiosk may be running.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Parameters(paramLabel = "FILE", description = "A new file, best on another disk.")
    private Path file;

    @Option(names = "--passphrase-file", paramLabel = "FILE", description = "Else it is asked for, or piped in.")
    private @Nullable Path passphraseFile;

    @Override
    public Integer call() {
        try (Shop shop = home.open()) {
            new Backup(shop).write(file, Secret.read("Passphrase", passphraseFile, true), Journal.COMMAND_LINE);
            spec.commandLine()
                    .getOut()
                    .println("Wrote " + InputFile.nameOf(file) + "; without its passphrase nobody can restore it.");
            return Main.DONE;
        }
    }
}
