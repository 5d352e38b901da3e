package app.carded.storage;

import app.carded.input.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * {@code carded.db}. One connection writes, and a commit is on the disk when {@link #write} returns. Readers have their
 * own connections and never hold a check up. Commands in other processes may use the file at the same time.
 */
public final class Database implements AutoCloseable {
    private static final Duration BUSY_TIMEOUT = Duration.ofSeconds(10);
    private static final int IDLE_READERS = 4;
    private static final int LOG_BYTES_KEPT = 8 * InputFile.MIB;

    private final Path file;
    private final Sql writer;
    private final ReentrantLock writing = new ReentrantLock();
    private final Queue<Sql> readers = new ArrayBlockingQueue<>(IDLE_READERS);

    /** Work on the database that yields a value. */
    @FunctionalInterface
    public interface Query<T> {
        T run(Sql sql) throws SQLException;
    }

    /** Work on the database that yields nothing. */
    @FunctionalInterface
    public interface Work {
        void run(Sql sql) throws SQLException;
    }

    private Database(Path file) {
        this.file = file;
        this.writer = connect();
    }

    /** Opens the file, making it or bringing it up to this release's layout where needed. */
    public static Database open(Home home) {
        if (Files.notExists(home.database())) {
            // SQLite takes an empty file as a new database, and gives its side files the same permissions.
            home.createPrivate(home.database());
        }
        Database database = new Database(home.database());
        try {
            database.syncThroughDrivesCache();
            Migrations.apply(database);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Checks every page, on a connection that cannot write. */
    static boolean isDamaged(Home home) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection connection = config.createConnection(url(home.database()))) {
            return !new Sql(connection)
                    .first("PRAGMA quick_check(1)", row -> row.getString(1))
                    .equals(Optional.of("ok"));
        } catch (SQLException e) {
            return isDamage(e);
        }
    }

    /** Runs in one transaction. Called within another on the same thread, it becomes part of that one. */
    public <T> T write(Query<T> query) {
        writing.lock();
        try {
            return writing.getHoldCount() > 1 ? query.run(writer) : inTransaction(writer, "BEGIN IMMEDIATE", query);
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            writing.unlock();
        }
    }

    public void change(Work work) {
        write(asQuery(work));
    }

    /** Reads one consistent state of the database. Within a write on the same thread, it sees that write. */
    public <T> T read(Query<T> query) {
        if (writing.isHeldByCurrentThread()) {
            return write(query);
        }
        Sql reader = Objects.requireNonNullElseGet(readers.poll(), this::connect);
        try {
            return inTransaction(reader, "BEGIN", query);
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            if (!readers.offer(reader)) {
                close(reader);
            }
        }
    }

    public void scan(Work work) {
        read(asQuery(work));
    }

    /** Commits a change of nothing, since the first commit also has to make the write-ahead log. */
    public void startLog() {
        change(sql -> sql.script("PRAGMA user_version = " + Migrations.version(sql)));
    }

    /** Writes a consistent copy to a new file while the kiosk runs. */
    public void copyTo(Path copy) {
        Sql reader = connect();
        try {
            reader.update("VACUUM INTO ?", copy.toString());
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            close(reader);
        }
    }

    @Override
    public void close() {
        for (Sql reader = readers.poll(); reader != null; reader = readers.poll()) {
            close(reader);
        }
        writing.lock();
        try {
            close(writer);
        } finally {
            writing.unlock();
        }
    }

    private static Query<Boolean> asQuery(Work work) {
        return sql -> {
            work.run(sql);
            return true;
        };
    }

    private static <T> T inTransaction(Sql sql, String begin, Query<T> query) throws SQLException {
        sql.script(begin);
        try {
            T result = query.run(sql);
            sql.script("COMMIT");
            return result;
        } catch (SQLException | RuntimeException | Error e) {
            try {
                sql.script("ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    /** On macOS a plain fsync leaves the data in the drive's cache. The driver's own switch misspells this pragma. */
    private void syncThroughDrivesCache() {
        try {
            writer.script("PRAGMA fullfsync = ON");
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private Sql connect() {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        // Otherwise a pruned row stays readable until its page is used again.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        // Otherwise the log keeps the size of the largest import for as long as the kiosk runs.
        config.setJournalSizeLimit(LOG_BYTES_KEPT);
        config.setBusyTimeout((int) BUSY_TIMEOUT.toMillis());
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        try {
            return new Sql(config.createConnection(url(file)));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private void close(Sql sql) {
        try {
            sql.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static String url(Path file) {
        return "jdbc:sqlite:" + file.toUri();
    }

    private static SQLiteErrorCode codeOf(SQLException e) {
        return SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff);
    }

    private static boolean isDamage(SQLException e) {
        return codeOf(e) == SQLiteErrorCode.SQLITE_CORRUPT || codeOf(e) == SQLiteErrorCode.SQLITE_NOTADB;
    }

    private StorageFailure failure(SQLException e) {
        if (isDamage(e)) {
            DamagedDatabase.suspect(file, e);
        }
        String problem = switch (codeOf(e)) {
            case SQLITE_CORRUPT, SQLITE_NOTADB ->
                "is damaged; restart the kiosk, which sets it aside, and restore a backup";
            case SQLITE_FULL -> "cannot grow; free some disk space";
            case SQLITE_READONLY, SQLITE_CANTOPEN -> "cannot be written; check its permissions and the disk";
            case SQLITE_BUSY -> "is locked by another program; close that program";
            default -> "failed (" + e.getMessage() + "); check the disk";
        };
        return new StorageFailure("The database " + InputFile.nameOf(file) + " " + problem + ".", e);
    }
}
