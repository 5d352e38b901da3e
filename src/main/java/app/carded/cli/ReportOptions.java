package app.carded.cli;

import app.carded.input.Text;
import app.carded.manage.report.Breakdown;
import app.carded.manage.report.Csv;
import app.carded.manage.report.Report;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a report is broken down and printed. */
final class ReportOptions {
    @Option(names = "--by", paramLabel = "day|hour|category|method|reason|shop", description = "Default: day.")
    private Breakdown breakdown = Breakdown.DAY;

    @Option(names = "--csv", description = "Print CSV instead of a table.")
    private boolean csv;

    @Mixin
    private OutputOptions output;

    int print(Report report, PrintWriter out) {
        if (csv || output.csv() != Csv.PLAIN) {
            report.writeCsv(out, breakdown, output.csv());
        } else {
            printTable(report.table(breakdown), out);
        }
        return OutputOptions.finish(out);
    }

    static void printTable(List<List<String>> rows, PrintWriter out) {
        String layout = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + width + "s")
                .collect(Collectors.joining("  "));
        rows.forEach(row ->
                out.println(Text.printable(layout.formatted(row.toArray())).stripTrailing()));
    }
}
