package app.carded.fleet;

import app.carded.journal.Link;
import app.carded.storage.Database;

/** How far the journal has reached the chain's database. A row is in the outbox from the moment that it is written. */
public record Outbox(Database database) {

    /** The last row that the server is known to hold. */
    public Link sent() {
        return database.read(sql -> sql.first(
                        "SELECT sent_seq, sent_hash FROM outbox", row -> new Link(row.getLong(1), row.getString(2)))
                .orElse(Link.START));
    }

    public long waiting() {
        return database.read(
                sql -> sql.first("SELECT count(*) FROM journal WHERE seq > ?", row -> row.getLong(1), sent().seq())
                        .orElseThrow());
    }

    void markSent(Link last) {
        database.change(sql -> sql.update("REPLACE INTO outbox VALUES (1, ?, ?)", last.seq(), last.hash()));
    }
}
