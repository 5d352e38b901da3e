package app.carded.cli;

import app.carded.manage.report.Days;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --from} and {@code --to}. */
final class DaysOptions {
    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = Day.class,
            description = "The first day, such as 2027-01-31.")
    private LocalDate first = Days.ALL.first();

    @Option(names = "--to", paramLabel = "DATE", converter = Day.class, description = "The last day.")
    private LocalDate last = Days.ALL.last();

    Days days() {
        return new Days(first, last);
    }

    /** Only one spelling, since 01/02/2027 is two different days in two countries. */
    static final class Day implements ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return LocalDate.parse(text.strip());
            } catch (DateTimeParseException e) {
                throw new TypeConversionException("write the day as 2027-01-31");
            }
        }
    }
}
