package app.carded.journal;

import static java.util.Objects.requireNonNull;

import app.carded.check.Shop;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/** Fills an empty journal with a year of checks, far faster than a commit for each would. */
public final class BusyYear {
    private static final List<String> METHODS = List.of("es", "eudi", "eu-av", "estimate", "document-scan");

    private BusyYear() {}

    public static void fill(Shop shop, int rows) throws SQLException {
        Instant start = shop.clock().instant().minus(Duration.ofDays(365));
        Random random = new Random(1);
        Row row = null;
        try (Connection connection =
                        DriverManager.getConnection("jdbc:sqlite:" + shop.home().database());
                PreparedStatement insert = connection.prepareStatement(
                        "INSERT INTO journal VALUES (?, ?, 'check', ?, ?, ?, ?, ?, ?, '', '', ?)")) {
            connection.setAutoCommit(false);
            for (long seq = 1; seq <= rows; seq++) {
                Entry entry = Entries.check(
                        start.plusMillis(Duration.ofDays(365).toMillis() * seq / rows),
                        random.nextBoolean() ? "alcohol" : "tobacco",
                        random.nextInt(50) == 0 ? "under-age" : "ok",
                        METHODS.get(random.nextInt(METHODS.size())),
                        "receipt-" + seq);
                row = new Row(seq, entry, entry.hash(seq, row == null ? "" : row.hash()));
                Object[] values = {
                    seq,
                    entry.time().toEpochMilli(),
                    entry.check(),
                    entry.category(),
                    entry.outcome(),
                    entry.reason(),
                    entry.reference(),
                    entry.method(),
                    row.hash()
                };
                for (int i = 0; i < values.length; i++) {
                    insert.setObject(i + 1, values[i]);
                }
                insert.executeUpdate();
            }
            connection.commit();
        }
        ChainEnds ends = ChainEnds.EMPTY.after(requireNonNull(row));
        shop.database().change(sql -> ends.write(sql, Journal.keyIn(shop.home().file("journal.key")), true));
    }
}
