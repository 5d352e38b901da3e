package app.carded.trust;

import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import app.carded.storage.Sql;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the snapshot in step with the database, reloading only the half that changed. */
final class Snapshots {
    private final Database database;
    private final Supplier<TrustSettings> settings;
    private final AtomicReference<@Nullable Loaded> latest = new AtomicReference<>();

    private record Revision(long issuers, long revocations) {}

    private record Loaded(Revision revision, Register register, Revocations revocations) {}

    Snapshots(Database database, Supplier<TrustSettings> settings) {
        this.database = database;
        this.settings = settings;
    }

    TrustSnapshot current() {
        Loaded loaded = database.read(sql -> {
            Revision revision = revision(sql);
            Loaded known = latest.get();
            return known != null && known.revision().equals(revision) ? known : load(sql, revision);
        });
        return new TrustSnapshot(loaded.register(), loaded.revocations(), settings.get());
    }

    /** Loads a change on the thread that made it, so that the next check need not. */
    void prepare() {
        current();
    }

    /** One thread loads, and those that arrive meanwhile take its result. */
    private synchronized Loaded load(Sql sql, Revision revision) throws SQLException {
        Loaded known = latest.get();
        Loaded loaded = new Loaded(
                revision,
                known != null && known.revision().issuers() == revision.issuers()
                        ? known.register()
                        : new IssuerTables(sql).register(),
                known != null && known.revision().revocations() == revision.revocations()
                        ? known.revocations()
                        : new RevocationTables(sql).revocations());
        latest.set(loaded);
        return loaded;
    }

    private static Revision revision(Sql sql) throws SQLException {
        return sql.first(
                        "SELECT issuers, revocations FROM trust_revision",
                        row -> new Revision(row.getLong(1), row.getLong(2)))
                .orElseThrow();
    }
}
