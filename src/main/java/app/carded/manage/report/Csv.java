package app.carded.manage.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** The ways of writing CSV. In each, a cell that a spreadsheet would take for a formula gets an apostrophe first. */
public enum Csv {
    /** RFC 4180 with times in UTC, for programs. */
    PLAIN(false),
    /** For spreadsheets in English. */
    COMMA(false),
    /** For spreadsheets in languages that write a decimal comma, such as Spanish. */
    SEMICOLON(true);

    private static final CSVFormat WITH_SEMICOLONS =
            CSVFormat.RFC4180.builder().setDelimiter(';').get();
    private static final DateTimeFormatter LOCAL_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final boolean semicolons;
    private final Pattern formula;

    Csv(boolean semicolons) {
        this.semicolons = semicolons;
        // A spreadsheet that expects the other separator starts a cell there too.
        formula = Pattern.compile(
                "(^|" + (semicolons ? ',' : ';') + ")(?=[\\t\\r]|\\s*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");
    }

    public static Csv forSpreadsheetIn(Locale language) {
        return language.getLanguage().equals("en") ? COMMA : SEMICOLON;
    }

    public void writeHeader(Writer out, List<String> names) {
        // Without a byte-order mark, Excel reads UTF-8 in the system's code page.
        write(out, this == PLAIN ? "" : "\uFEFF", names);
    }

    public void writeRow(Writer out, List<String> cells) {
        write(out, "", cells);
    }

    String time(Instant time, ZoneId zone) {
        return this == PLAIN ? time.toString() : LOCAL_TIME.format(time.atZone(zone));
    }

    private void write(Writer out, String start, List<String> cells) {
        CSVFormat format = semicolons ? WITH_SEMICOLONS : CSVFormat.RFC4180;
        try {
            StringBuilder line = new StringBuilder(start);
            for (int i = 0; i < cells.size(); i++) {
                format.print(formula.matcher(cells.get(i)).replaceAll("$1'"), line, i == 0);
            }
            format.println(line);
            out.append(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
