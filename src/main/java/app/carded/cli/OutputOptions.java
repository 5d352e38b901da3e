package app.carded.cli;

import app.carded.input.Refusal;
import app.carded.manage.report.Csv;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a table of records is printed. */
final class OutputOptions {
    enum Language {
        EN,
        ES,
        DE,
        FR
    }

    @Option(
            names = "--spreadsheet",
            paramLabel = "en|es|de|fr",
            description = "Write CSV for a spreadsheet in that language, with the shop's local times.")
    private @Nullable Language spreadsheet;

    Csv csv() {
        return spreadsheet == null ? Csv.PLAIN : Csv.forSpreadsheetIn(Locale.forLanguageTag(spreadsheet.name()));
    }

    /** A PrintWriter swallows errors, and a cut-off export must not look whole. */
    static int finish(PrintWriter out) {
        if (out.checkError()) {
            throw new Refusal("The output is cut off; check the free space, or the program that reads it.");
        }
        return Main.DONE;
    }
}
