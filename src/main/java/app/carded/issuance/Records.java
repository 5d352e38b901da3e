package app.carded.issuance;

import app.carded.journal.Row;
import app.carded.journal.Span;
import app.carded.settings.Settings;
import app.carded.storage.Database;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The signed records of in-person checks. */
public final class Records {
    private final Database database;
    private final IssuerKeys keys;
    private final Supplier<Settings> settings;

    Records(Database database, IssuerKeys keys, Supplier<Settings> settings) {
        this.database = database;
        this.keys = keys;
        this.settings = settings;
    }

    /**
     * Returns what signs and stores a finding, to be called in the transaction of its journal row. A key that cannot
     * sign is refused here, while the check can still be closed in another way.
     */
    public BiConsumer<Finding, Row> writer() {
        ProofOfAge credentials = new ProofOfAge(
                keys.signer(keys.current()), settings.get().store().name());
        return (finding, row) -> database.change(sql -> sql.update(
                "INSERT INTO credential_record VALUES (?, ?)", row.seq(), credentials.record(finding, row.entry())));
    }

    /** Streams the JWTs of the checks within a span, oldest first. */
    public void forEach(Span span, Consumer<String> consumer) {
        database.scan(sql -> sql.forEach(
                "SELECT jwt FROM credential_record JOIN journal USING (seq) WHERE time >= ? AND time < ? ORDER BY seq",
                row -> row.getString(1),
                consumer,
                span.from(),
                span.until()));
    }

    public Optional<String> ofCheck(String check) {
        return database.read(sql -> sql.first(
                "SELECT jwt FROM credential_record JOIN journal USING (seq) WHERE check_id = ?",
                row -> row.getString(1),
                check));
    }
}
