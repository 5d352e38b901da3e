package app.carded.journal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;

/** An entry with its place in the chain. */
public record Row(long seq, Entry entry, String hash) {
    public Link link() {
        return new Link(seq, hash);
    }

    /** Reads the current row of a query that has all the journal's columns. */
    public static Row read(ResultSet row) throws SQLException {
        long seq = row.getLong("seq");
        String kind = row.getString("kind");
        return new Row(
                seq,
                new Entry(
                        Instant.ofEpochMilli(row.getLong("time")),
                        Arrays.stream(Entry.Kind.values())
                                .filter(each -> each.code().equals(kind))
                                .findFirst()
                                .orElseThrow(() -> Journal.altered("row " + seq + " was changed")),
                        row.getString("check_id"),
                        row.getString("category"),
                        row.getString("outcome"),
                        row.getString("reason"),
                        row.getString("reference"),
                        row.getString("method"),
                        row.getString("staff"),
                        row.getString("note")),
                row.getString("hash"));
    }
}
