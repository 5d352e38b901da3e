package app.carded.cli;

import app.carded.check.Shop;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.journal.Journal;
import app.carded.manage.report.InspectorsReport;
import app.carded.manage.report.RefusalsLog;
import app.carded.manage.report.Report;
import app.carded.staff.Role;
import app.carded.staff.SignIn;
import app.carded.staff.Staff;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Counts of checks, the refusals log and the inspector's PDF.")
final class ReportCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "checks", description = "Count the checks, in the shop's time zone.")
    int checks(@Mixin HomeOption home, @Mixin DaysOptions period, @Mixin ReportOptions options) {
        try (Shop shop = home.open()) {
            return options.print(Report.of(shop, period.days()), out());
        }
    }

    @Command(name = "refusals", description = "Print the refusals log as CSV, oldest first.")
    int refusals(
            @Mixin HomeOption home,
            @Mixin DaysOptions period,
            @Mixin OutputOptions output,
            @Option(names = "--unsigned", description = "Only those without a countersignature.") boolean unsigned) {
        try (Shop shop = home.open()) {
            new RefusalsLog(shop).writeCsv(out(), period.days(), unsigned, output.csv());
            return OutputOptions.finish(out());
        }
    }

    @Command(name = "countersign", description = "Countersign refusals. The manager's PIN is asked for, or piped in.")
    int countersign(
            @Mixin HomeOption home,
            @Option(names = "--manager", required = true, paramLabel = "NAME", description = "Who signs.") String name,
            @Option(names = "--check", paramLabel = "ID", description = "One refusal. May repeat.") @Nullable
                    List<String> checks,
            @Option(names = "--pin-file", paramLabel = "FILE", description = "Holds the PIN.") @Nullable Path pinFile,
            @Option(names = "--all", description = "Every unsigned refusal from --from to --to.") boolean all,
            @Mixin DaysOptions period) {
        if (all == (checks != null)) {
            throw new Misconfiguration("Name the refusals either with --check or with --all.");
        }
        try (Shop shop = home.open()) {
            Staff staff = new Staff(shop.database(), shop.journal(), shop.clock());
            if (!(staff.signIn(name, Secret.read("PIN", pinFile, false), Role.MANAGER)
                    instanceof SignIn.Admitted admitted)) {
                throw new Refusal(
                        "That is not a manager's name and PIN, or a wrong one was tried just now; wait, and try again.");
            }
            RefusalsLog log = new RefusalsLog(shop);
            long signed = checks == null
                    ? log.countersignAll(period.days(), admitted.member())
                    : shop.database()
                            .write(sql -> checks.stream()
                                    // A CSV puts an apostrophe before an id that starts with a hyphen.
                                    .filter(check -> log.countersign(check.replaceFirst("^'", ""), admitted.member()))
                                    .count());
            out().println("Countersigned " + signed + (signed == 1 ? " refusal." : " refusals."));
            return Main.DONE;
        }
    }

    @Command(name = "pdf", description = "Write the inspector's report.")
    int pdf(@Parameters(paramLabel = "FILE") Path file, @Mixin HomeOption home, @Mixin DaysOptions period) {
        try (Shop shop = home.open()) {
            new InspectorsReport(shop, period.days()).write(file, Journal.COMMAND_LINE);
            out().println("Wrote " + InputFile.nameOf(file) + ".");
            return Main.DONE;
        }
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
