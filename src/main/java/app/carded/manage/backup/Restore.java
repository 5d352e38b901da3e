package app.carded.manage.backup;

import app.carded.fleet.Outbox;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.journal.Journal;
import app.carded.settings.SettingsFile;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.storage.HomeLock;
import app.carded.storage.StorageFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a backup in a home's place. Nothing moves until the whole backup has been proven, and nothing is deleted. */
public record Restore(Home home, Clock clock) {
    static final String SET_ASIDE = "set-aside";

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss-", Locale.ROOT).withZone(ZoneOffset.UTC);

    /**
     * What a restore did.
     *
     * @param setAside what was replaced, which is a whole home in its turn
     * @param unsent how many of its rows the chain's database has not got
     */
    public record Result(Optional<Path> setAside, long unsent) {

        public List<String> sentences() {
            List<String> sentences = new ArrayList<>(List.of("The backup is restored."));
            setAside.map(InputFile::nameOf).ifPresent(folder -> {
                sentences.add("What it replaced is in " + folder + ", with any checks, blocks and revocations since.");
                if (unsent > 0) {
                    sentences.add("%d rows there have not reached the chain; run `carded chain send --home \"%s\"`."
                            .formatted(unsent, folder));
                }
            });
            return sentences;
        }
    }

    /** Refuses while a kiosk runs on the home, in this process or another. */
    public Result from(Path file, String passphrase, String staff) {
        String name = InputFile.nameOf(file);
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Refusal(name + " is no file that can be read; check the name and its permissions.");
        }
        try {
            Files.createDirectories(home.root());
            HomeLock lock = HomeLock.take(home);
            try (lock;
                    Scratch scratch = Scratch.in(home)) {
                Path archive = scratch.folder().resolve("archive");
                try (OutputStream plain = Files.newOutputStream(archive)) {
                    Envelope.open(file, passphrase, plain);
                }
                Home restored = new Home(scratch.folder().resolve("home"));
                Archive.unpack(archive, restored.root(), name);
                long unsent = unsent();
                prove(restored, name, staff, unsent);
                return new Result(swapIn(restored, file), unsent);
            }
        } catch (IOException e) {
            throw new StorageFailure(
                    InputFile.nameOf(home.root()) + " cannot be written; check its permissions and the free space.", e);
        }
    }

    /** The journal's row is written here, so that no restored home is without it. */
    private void prove(Home restored, String name, String staff, long unsent) {
        if (!restored.isSetUp() || Files.notExists(restored.database())) {
            throw new Refusal(name + " holds no settings or no database; take another backup.");
        }
        try (Database database = Database.open(restored)) {
            if (!database.read(sql -> sql.list("PRAGMA quick_check", row -> row.getString(1)))
                    .equals(List.of("ok"))) {
                throw new Refusal("The database in " + name + " is damaged; take an older backup.");
            }
            Journal.open(restored, database, clock)
                    .action(staff, "restored", name + (unsent > 0 ? "; unsent rows set aside: " + unsent : ""));
        }
    }

    private long unsent() {
        try {
            if (Files.notExists(home.database())
                    || new SettingsFile(home).read().fleet().database().isEmpty()) {
                return 0;
            }
            try (Database database = Database.open(home)) {
                return new Outbox(database).waiting();
            }
        } catch (Refusal damaged) {
            // Which is a usual reason for restoring.
            return 0;
        }
    }

    /** The settings leave first and arrive last, so that no kiosk starts on half a home after a power cut. */
    private Optional<Path> swapIn(Home restored, Path backup) throws IOException {
        List<Path> old = contents(home).stream()
                .filter(path -> Backup.belongs(path) || path.toString().startsWith("carded.db-"))
                .filter(path -> !backup.toAbsolutePath()
                        .normalize()
                        .equals(home.root().resolve(path).toAbsolutePath().normalize()))
                .toList();
        Optional<Path> aside = old.isEmpty()
                ? Optional.empty()
                : Optional.of(Files.createTempDirectory(
                        Files.createDirectories(home.file(SET_ASIDE)), STAMP.format(clock.instant())));
        List<Move> moves = new ArrayList<>();
        aside.ifPresent(folder ->
                old.forEach(path -> moves.add(new Move(home.root().resolve(path), folder.resolve(path)))));
        List<Path> fresh = new ArrayList<>(contents(restored));
        Collections.reverse(fresh);
        fresh.forEach(path ->
                moves.add(new Move(restored.root().resolve(path), home.root().resolve(path))));
        Move.allOrNone(moves);
        return aside;
    }

    /** The names directly in a home, the settings first. */
    private static List<Path> contents(Home folder) throws IOException {
        try (Stream<Path> all = Files.list(folder.root())) {
            return all.sorted(Comparator.comparing(path -> !path.equals(folder.settings())))
                    .map(folder.root()::relativize)
                    .toList();
        }
    }

    private record Move(Path from, Path to) {
        static void allOrNone(List<Move> moves) throws IOException {
            Deque<Move> done = new ArrayDeque<>();
            try {
                for (Move move : moves) {
                    Files.move(move.from, move.to);
                    done.push(move);
                }
            } catch (IOException e) {
                for (Move move : done) {
                    Files.move(move.to, move.from);
                }
                throw e;
            }
        }
    }
}
