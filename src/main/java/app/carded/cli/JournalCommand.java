package app.carded.cli;

import app.carded.check.Shop;
import app.carded.journal.Entry;
import app.carded.journal.Journal;
import app.carded.manage.report.Export;
import app.carded.manage.report.Pruning;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "journal", description = "The record of checks and of what managers did.")
final class JournalCommand {
    enum ExportFormat {
        CSV,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Command(name = "export", description = "Print the checks, oldest first.")
    int export(
            @Mixin HomeOption home,
            @Option(names = "--format", paramLabel = "csv|json", defaultValue = "csv", description = "Default: csv.")
                    ExportFormat format,
            @Option(names = "--actions", description = "Print the managers' actions instead.") boolean actions,
            @Mixin DaysOptions period,
            @Mixin OutputOptions output) {
        PrintWriter out = spec.commandLine().getOut();
        try (Shop shop = home.open()) {
            Export export = new Export(shop, actions ? Entry.Kind.ACTION : Entry.Kind.CHECK, period.days());
            if (format == ExportFormat.JSON) {
                export.writeJson(out);
            } else {
                export.writeCsv(out, output.csv());
            }
            return OutputOptions.finish(out);
        }
    }

    @Command(name = "verify", description = "Exit with 1 where a row was changed, added or removed.")
    int verify(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            long rows = shop.journal().verify();
            spec.commandLine().getOut().println("The journal is intact: " + rows + (rows == 1 ? " row." : " rows."));
            return Main.DONE;
        }
    }

    @Command(name = "prune", description = "Remove the rows that are past their retention. The kiosk does so daily.")
    int prune(
            @Mixin HomeOption home,
            @Option(names = "--trust-clock", description = "Count long pauses between rows in full.")
                    boolean trustClock) {
        try (Shop shop = home.open()) {
            long rows = new Pruning(shop).run(Journal.COMMAND_LINE, trustClock);
            spec.commandLine().getOut().println("Removed " + rows + (rows == 1 ? " row." : " rows."));
            return Main.DONE;
        }
    }
}
