package app.carded.trust;

import app.carded.storage.Sql;
import java.sql.SQLException;
import java.util.List;

/** The latest changes, within one transaction. */
record History(Sql sql) {
    static final int KEPT = 500;

    Change record(Change change) throws SQLException {
        sql.update(
                "INSERT INTO trust_history (time, summary, added, removed) VALUES (?, ?, ?, ?)",
                change.time(),
                change.summary(),
                Columns.array(change.added()),
                Columns.array(change.removed()));
        sql.update("DELETE FROM trust_history WHERE id <= last_insert_rowid() - ?", KEPT);
        return change;
    }

    List<Change> latest(int count) throws SQLException {
        return sql.list(
                "SELECT * FROM trust_history ORDER BY id DESC LIMIT ?",
                row -> new Change(
                        Columns.instant(row, "time"),
                        row.getString("summary"),
                        Columns.strings(row, "added"),
                        Columns.strings(row, "removed")),
                count);
    }
}
