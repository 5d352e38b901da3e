package app.carded.storage;

import app.carded.input.Refusal;
import java.sql.SQLException;
import java.util.List;

/**
 * Brings a database up to this release. {@code user_version} counts the scripts in {@code db/} that have run, in the
 * order of their names. A released script never changes: a new layout is a new script.
 */
final class Migrations {
    private Migrations() {}

    static void apply(Database database) {
        List<String> scripts = Packed.names("db");
        if (database.read(Migrations::version) == scripts.size()) {
            return;
        }
        // One transaction, so that a crash leaves the old layout or the new.
        database.change(sql -> {
            int version = version(sql);
            if (version > scripts.size()) {
                throw new Refusal("The database was made by a newer release of Carded; install that release.");
            }
            for (String script : scripts.subList(version, scripts.size())) {
                sql.script(Packed.text("db/" + script));
            }
            sql.script("PRAGMA user_version = " + scripts.size());
        });
    }

    static int version(Sql sql) throws SQLException {
        return sql.first("PRAGMA user_version", row -> row.getInt(1)).orElseThrow();
    }
}
