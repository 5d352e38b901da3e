package app.carded.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.storage.Database;
import app.carded.storage.Home;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Appends to the journal, reads it, and shows whether it has been altered. */
public final class Journal {
    /** Who a manager's action is put down to when it comes from a command. */
    public static final String COMMAND_LINE = "command line";

    private static final String KEY_FILE = "journal.key";

    private final Database database;
    private final Clock clock;
    private final byte[] key;

    private Journal(Database database, Clock clock, byte[] key) {
        this.database = database;
        this.clock = clock;
        this.key = key;
    }

    /** Opens the home's journal. One that has no key yet gets a key, and starts if it is empty. */
    public static Journal open(Home home, Database database, Clock clock) {
        Path keyFile = home.file(KEY_FILE);
        if (Files.notExists(keyFile)) {
            database.change(sql -> {
                if (Files.notExists(keyFile)) {
                    home.writePrivate(keyFile, Bytes.hex(Bytes.random(32)));
                    if (sql.first("SELECT 1 FROM journal UNION ALL SELECT 1 FROM journal_ends", row -> true)
                            .isEmpty()) {
                        ChainEnds.EMPTY.write(sql, keyIn(keyFile), true);
                    }
                }
            });
        }
        return new Journal(database, clock, keyIn(keyFile));
    }

    static byte[] keyIn(Path file) {
        return Bytes.sha256(InputFile.text(file, InputFile.KIB).strip().getBytes(UTF_8));
    }

    /** The row is on the disk when this returns, or with the transaction that it is called in. */
    public Row append(Entry entry) {
        return database.write(sql -> {
            ChainEnds.Stored stored = ChainEnds.read(sql, key);
            // The table decides the number, so that checks are still recorded after somebody has tampered with it.
            long seq = 1
                    + Math.max(
                            stored.ends().lastSeq(),
                            sql.first("SELECT max(seq) FROM journal", row -> row.getLong(1))
                                    .orElse(0L));
            Row row = new Row(seq, entry, entry.hash(seq, stored.ends().lastHash()));
            sql.update(
                    "INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    seq,
                    entry.time(),
                    entry.kind().code(),
                    entry.check(),
                    entry.category(),
                    entry.outcome(),
                    entry.reason(),
                    entry.reference(),
                    entry.method(),
                    entry.staff(),
                    entry.note(),
                    row.hash());
            stored.ends().after(row).write(sql, key, stored.genuine());
            return row;
        });
    }

    /** Records what a manager did, such as {@code action(staff, "trust-import", "TISL20240326")}. */
    public void action(String staff, String action, String detail) {
        append(Entry.action(clock.instant(), staff, action, detail));
    }

    /** How a past check ended. */
    public Optional<String> outcomeOf(String check) {
        return database.read(sql -> sql.first(
                "SELECT outcome FROM journal WHERE check_id = ? AND kind = 'check' ORDER BY seq",
                row -> row.getString(1),
                check));
    }

    /** The latest time that the journal has seen, which the clock should not be behind. */
    public Instant latestTime() {
        return Instant.ofEpochMilli(
                database.read(sql -> sql.first("SELECT latest_time FROM journal_ends", row -> row.getLong(1))
                        .orElse(0L)));
    }

    /** A manager's word that the clock is right, although the journal has later rows. */
    public void acceptClock(String staff) {
        database.change(sql -> {
            action(staff, "clock-accepted", "the journal had reached " + latestTime());
            ChainEnds.Stored stored = ChainEnds.read(sql, key);
            stored.ends().withLatestTime(clock.instant()).write(sql, key, stored.genuine());
        });
    }

    /** Streams the rows of one kind, oldest first. */
    public void forEach(Entry.Kind kind, Consumer<Row> consumer) {
        forEach(kind, Span.ALWAYS, consumer);
    }

    public void forEach(Entry.Kind kind, Span span, Consumer<Row> consumer) {
        // In the table's own order, so that nothing is sorted however many rows there are.
        database.scan(sql -> sql.forEach(
                "SELECT * FROM journal NOT INDEXED WHERE kind = ? AND time >= ? AND time < ? ORDER BY seq",
                Row::read,
                consumer,
                kind.code(),
                span.from(),
                span.until()));
    }

    /** Recomputes the chain and returns its number of rows. Refuses where a row was changed, added or removed. */
    public long verify() {
        return database.read(sql -> {
            ChainEnds.Stored stored = ChainEnds.read(sql, key);
            ChainEnds ends = stored.ends();
            Walk walk = new Walk(ends.baseSeq(), ends.baseHash());
            sql.forEach("SELECT * FROM journal ORDER BY seq", Row::read, walk::step);
            if (!stored.genuine()) {
                throw altered("its seal does not match " + KEY_FILE);
            }
            if (walk.seq != ends.lastSeq() || !walk.hash.equals(ends.lastHash())) {
                throw altered("it should end with row %d, and the rows from %d on are missing or replaced"
                        .formatted(ends.lastSeq(), Math.min(walk.seq + 1, ends.lastSeq())));
            }
            return walk.seq - ends.baseSeq();
        });
    }

    /** Tells this journal from every other, also across a backup and a restore. It gives nothing of the key away. */
    public String fingerprint() {
        return Bytes.hex(Bytes.sha256(key));
    }

    /** The oldest kept row's predecessor: row 0 with no hash, until rows are pruned. */
    public Link base() {
        return database.read(sql -> ChainEnds.read(sql, key).ends().base());
    }

    /** Up to {@code limit} rows that follow a row, oldest first. */
    public List<Row> after(long seq, int limit) {
        return database.read(
                sql -> sql.list("SELECT * FROM journal WHERE seq > ? ORDER BY seq LIMIT ?", Row::read, seq, limit));
    }

    /** Removes the oldest rows, at most {@code limit} and none after {@code last}, and seals the new start. */
    int dropOldest(long last, int limit) {
        return database.write(sql -> {
            ChainEnds.Stored stored = ChainEnds.read(sql, key);
            Walk walk = new Walk(stored.ends().baseSeq(), stored.ends().baseHash());
            sql.forEach(
                    "SELECT * FROM journal WHERE seq <= ? ORDER BY seq LIMIT ?", Row::read, walk::step, last, limit);
            stored.ends().startingAfter(new Link(walk.seq, walk.hash)).write(sql, key, stored.genuine());
            return sql.update("DELETE FROM journal WHERE seq <= ?", walk.seq);
        });
    }

    static Refusal altered(String how) {
        return new Refusal(
                "The journal has been altered: " + how + "; keep this home as it is and compare it with a backup.");
    }

    private static final class Walk {
        private long seq;
        private String hash;

        Walk(long seq, String hash) {
            this.seq = seq;
            this.hash = hash;
        }

        void step(Row row) {
            if (row.seq() != ++seq) {
                throw altered("row " + seq + " was removed");
            }
            hash = row.entry().hash(seq, hash);
            if (!hash.equals(row.hash())) {
                throw altered("row " + seq + " was changed");
            }
        }
    }
}
