package app.carded.cli;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a passphrase or a PIN. It is never an argument, which other users and the shell's history would see. */
final class Secret {
    private static final int MAX_BYTES = 4 * InputFile.KIB;

    private Secret() {}

    /** The first line of the file, or else what is typed or piped in. A new secret is typed twice. */
    @SuppressWarnings("SystemConsoleNull") // Null without a terminal on JDK 17 and again from JDK 25.
    static String read(String what, @Nullable Path file, boolean isNew) {
        Console console = System.console();
        if (file != null || console == null) {
            return (file == null ? piped(what) : InputFile.text(file, MAX_BYTES))
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .strip();
        }
        char[] typed = console.readPassword("%s: ", what);
        if (typed == null || (isNew && !Arrays.equals(typed, console.readPassword("The same again: ")))) {
            throw new Refusal("Nothing was typed, or not the same twice; run the command again.");
        }
        return new String(typed).strip();
    }

    private static String piped(String what) {
        try {
            return Text.decode(System.in.readNBytes(MAX_BYTES), what);
        } catch (IOException e) {
            throw new Refusal(
                    "Standard input cannot be read; pipe the secret in, or run the command in a terminal.", e);
        }
    }
}
