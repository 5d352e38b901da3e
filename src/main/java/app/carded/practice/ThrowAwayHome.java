package app.carded.practice;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** An empty home in the temporary folder, deleted on closing. No other home is made to trust the practice issuers. */
public final class ThrowAwayHome implements AutoCloseable {
    static final String MARKER = "practice-only";

    private final Home home;

    public ThrowAwayHome() {
        try {
            home = new Home(Files.createTempDirectory("carded-practice-"));
        } catch (IOException e) {
            throw new Refusal("The temporary folder cannot be written; free some space, or set java.io.tmpdir.", e);
        }
        home.write(home.file(MARKER), "This home trusts make-believe issuers. Never sell with it.\n");
    }

    public static boolean isOne(Home home) {
        return Files.exists(home.file(MARKER));
    }

    public Home home() {
        return home;
    }

    /** May be called twice, so that a shutdown hook can call it too. */
    @Override
    public synchronized void close() {
        if (Files.notExists(home.root())) {
            return;
        }
        try (Stream<Path> files = Files.walk(home.root())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new Refusal(InputFile.nameOf(home.root()) + " could not be deleted; delete it yourself.", e);
        }
    }
}
