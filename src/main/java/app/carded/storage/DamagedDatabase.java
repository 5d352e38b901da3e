package app.carded.storage;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** Sets a damaged database aside, whole, so that nothing is ever written over it. */
public final class DamagedDatabase {
    private static final String FOLDER = "damaged";

    /** Up to this size, checking every page adds nothing noticeable to a start. */
    private static final long ALWAYS_CHECKED_BYTES = 4L * InputFile.MIB;

    /** The journal's key goes with its database: under it, a new journal would look like an altered one. */
    private static final List<String> FILES = List.of("carded.db-wal", "carded.db-shm", "journal.key", "carded.db");

    private DamagedDatabase() {}

    /** For the kiosk's start, with the home's lock held. Refuses, naming the new place, where the database is damaged. */
    public static void setAsideIfSo(Home home, Instant now) {
        try {
            if (Files.exists(home.database())
                    && (Files.exists(suspicion(home.database())) || Files.size(home.database()) <= ALWAYS_CHECKED_BYTES)
                    && (wasEmptied(home) || Database.isDamaged(home))) {
                throw new Refusal(
                        "The database %s is damaged and has been set aside in %s; run `carded restore` with a backup, or start again to begin with an empty one."
                                .formatted(InputFile.nameOf(home.database()), InputFile.nameOf(moveAway(home, now))));
            }
            Files.deleteIfExists(suspicion(home.database()));
        } catch (IOException e) {
            throw new StorageFailure(
                    InputFile.nameOf(home.database()) + " cannot be read or moved; check its permissions and the disk.",
                    e);
        }
    }

    /** Stands until the manager has dealt with what was set aside. */
    public static List<String> warnings(Home home) {
        return Files.exists(home.file(FOLDER))
                ? List.of("A damaged database is kept in " + InputFile.nameOf(home.file(FOLDER))
                        + "; restore a backup if you have one, then move that folder elsewhere.")
                : List.of();
    }

    /** Has the next start check every page, however large the file. */
    static void suspect(Path database, Throwable cause) {
        try {
            Files.write(suspicion(database), new byte[0]);
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
    }

    /** SQLite would take a file that has lost all its bytes for a new database, and delete its log. */
    private static boolean wasEmptied(Home home) throws IOException {
        return Files.size(home.database()) == 0 && Files.exists(home.file("journal.key"));
    }

    private static Path suspicion(Path database) {
        return database.resolveSibling("carded.db.suspect");
    }

    private static Path moveAway(Home home, Instant now) throws IOException {
        Path folder = Files.createTempDirectory(
                Files.createDirectories(home.file(FOLDER)), LocalDate.ofInstant(now, ZoneOffset.UTC) + "-");
        for (String name : FILES) {
            if (Files.exists(home.file(name))) {
                Files.move(home.file(name), folder.resolve(name));
            }
        }
        Files.deleteIfExists(suspicion(home.database()));
        return folder;
    }
}
