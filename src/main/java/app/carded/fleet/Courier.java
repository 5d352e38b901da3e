package app.carded.fleet;

import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.journal.Entry;
import app.carded.journal.Journal;
import app.carded.journal.Link;
import app.carded.journal.Row;
import app.carded.settings.FleetSettings;
import app.carded.settings.Settings;
import app.carded.storage.Database;
import app.carded.storage.Home;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Carries a lane's outbox to the chain's database. A batch counts as sent only once the server has committed it, and the
 * server keeps a repeated row once. No check ever waits for any of this.
 */
public record Courier(Home home, Database database, Journal journal) {
    private static final int BATCH = 500;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Sends all that waits, or just a sign of life, and returns the number of rows. Without a database it does nothing. */
    public long send(Settings settings, ZoneId zone) {
        FleetSettings fleet = settings.fleet();
        return fleet.database()
                .map(address -> new Server(
                                address,
                                fleet.password(),
                                fleet.rootCertificate().map(home::file))
                        .session(
                                PATIENCE,
                                connection ->
                                        sendAll(connection, settings.store().name(), zone)))
                .orElse(0L);
    }

    private long sendAll(Connection connection, String shop, ZoneId zone) throws SQLException {
        Outbox outbox = new Outbox(database);
        long count = 0;
        try (PreparedStatement deliver = connection.prepareStatement("SELECT carded.deliver(?, ?, ?, ?, ?::jsonb)")) {
            deliver.setString(1, journal.fingerprint());
            deliver.setString(2, shop);
            for (boolean more = true; more && !Thread.currentThread().isInterrupted(); ) {
                Link sent = outbox.sent();
                Link base = journal.base();
                List<Row> rows = journal.after(sent.seq(), BATCH);
                deliver.setLong(3, sent.seq());
                deliver.setString(4, sent.hash());
                deliver.setString(5, json(rows, base.seq() > sent.seq() ? base : sent, zone));
                if (!stored(deliver)) {
                    // The server is new, or has lost rows: everything that the lane still has goes again.
                    outbox.markSent(Link.START);
                    continue;
                }
                if (!rows.isEmpty()) {
                    outbox.markSent(rows.get(rows.size() - 1).link());
                }
                count += rows.size();
                more = rows.size() == BATCH;
            }
        }
        return count;
    }

    private static boolean stored(PreparedStatement deliver) throws SQLException {
        try (ResultSet answer = deliver.executeQuery()) {
            String word = answer.next() ? answer.getString(1) : "";
            if (!word.equals("stored") && !word.equals("behind")) {
                throw new Refusal("This home is a copy of another lane's, whose rows would count twice;"
                        + " use that lane's role, or set this lane up afresh.");
            }
            return word.equals("stored");
        }
    }

    private static String json(List<Row> rows, Link before, ZoneId zone) {
        ArrayNode batch = Json.array();
        String previous = before.hash();
        for (Row row : rows) {
            Entry entry = row.entry();
            ObjectNode object = batch.addObject()
                    .put("seq", row.seq())
                    .put("millis", entry.time().toEpochMilli())
                    .put(
                            "local_time",
                            LocalDateTime.ofInstant(entry.time(), zone).toString())
                    .put("kind", entry.kind().code())
                    .put("previous", previous)
                    .put("hash", row.hash());
            // PostgreSQL takes no NUL. Only an altered row has one, and it must arrive to be noticed.
            Map.of(
                            "check_id", entry.check(),
                            "category", entry.category(),
                            "outcome", entry.outcome(),
                            "reason", entry.reason(),
                            "reference", entry.reference(),
                            "method", entry.method(),
                            "staff", entry.staff(),
                            "note", entry.note())
                    .forEach((column, text) -> object.put(column, text.replace('\0', '?')));
            previous = row.hash();
        }
        return batch.toString();
    }
}
