package app.carded.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.io.PrintWriter;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import picocli.CommandLine;

/** The entry point. It is no JavaFX application, so that the shaded jar starts, with or without a display. */
public final class Main {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] args) {
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit status. An error is one sentence on {@code err}, never a stack trace. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return Commands.tree(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .registerConverter(OffsetDateTime.class, Main::moment)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((wrong, all) -> usage(err, wrong))
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(err, failure))
                    .execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static OffsetDateTime moment(String text) {
        try {
            return OffsetDateTime.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("write a moment as 2027-01-31T12:00:00Z");
        }
    }

    private static int usage(PrintWriter err, CommandLine.ParameterException wrong) {
        String cause = Text.printable(String.valueOf(wrong.getMessage())).replaceFirst("^Error: ", "");
        err.printf(
                "%s; see `%s --help`.%n",
                cause, wrong.getCommandLine().getCommandSpec().qualifiedName());
        return WRONG_USAGE;
    }

    private static int report(PrintWriter err, Exception failure) {
        if (failure instanceof Refusal refusal) {
            err.println(Text.printable(refusal.sentence()));
            return refusal instanceof Misconfiguration ? WRONG_USAGE : REFUSED;
        }
        // Only where it happened: an unforeseen message might quote a customer's evidence.
        String place = Arrays.stream(failure.getStackTrace())
                .map(Object::toString)
                .filter(frame -> frame.startsWith("app.carded"))
                .findFirst()
                .orElse("start-up");
        err.printf(
                "Carded met an unexpected %s in %s; run `carded doctor`, and report this line.%n",
                failure.getClass().getSimpleName(), place);
        return REFUSED;
    }
}
