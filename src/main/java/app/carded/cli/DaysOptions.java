package app.carded.cli;

import app.carded.manage.report.Days;
import java.time.LocalDate;
import picocli.CommandLine.Option;

/** {@code --from} and {@code --to}. */
final class DaysOptions {
    @Option(names = "--from", paramLabel = "DATE", description = "The first day, such as 2027-01-31.")
    private LocalDate first = Days.ALL.first();

    @Option(names = "--to", paramLabel = "DATE", description = "The last day.")
    private LocalDate last = Days.ALL.last();

    Days days() {
        return new Days(first, last);
    }
}
