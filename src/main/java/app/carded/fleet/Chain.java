package app.carded.fleet;

import app.carded.crypto.Bytes;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.journal.Tally;
import app.carded.storage.Packed;
import app.carded.storage.Sql;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.postgresql.PGConnection;

/** The chain's database as head office uses it. */
public record Chain(Server server) {
    public static final List<String> REFUSAL_COLUMNS =
            List.of("shop", "lane", "check", "time", "category", "reason", "method", "staff", "reference", "manager");

    private static final Pattern LANE = Pattern.compile("[a-z][a-z0-9_-]{0,62}");
    private static final Duration PATIENCE = Duration.ofHours(6);

    /**
     * One lane's state.
     *
     * @param heard empty where it has never sent anything
     * @param firstBreak such as "row 7: changed"; empty where its hash chain is whole
     */
    public record Lane(
            String name, String shop, Optional<Instant> heard, boolean silent, Optional<String> firstBreak) {}

    /** Makes the tables, views and roles, or brings them up to date. */
    public void install() {
        server.session(PATIENCE, connection -> {
            connection.setAutoCommit(false);
            try (Statement statement = connection.createStatement()) {
                if (!"UTF8".equals(connection.unwrap(PGConnection.class).getParameterStatus("server_encoding"))) {
                    throw new Refusal("The database does not store UTF-8; create it with ENCODING 'UTF8'.");
                }
                statement.execute(Packed.text("app/carded/fleet/chain.sql"));
            }
            connection.commit();
            return true;
        });
    }

    /** Makes a role that can do nothing but add its own rows, and returns its password. A known lane gets a new one. */
    public String addLane(String name) {
        if (!LANE.matcher(name).matches()) {
            throw new Misconfiguration(
                    Text.quoted(name) + " is no lane's name; use up to 63 small letters, digits and hyphens.");
        }
        String password = Bytes.hex(Bytes.random(24));
        return server.session(PATIENCE, connection -> {
            PGConnection postgres = connection.unwrap(PGConnection.class);
            connection.setAutoCommit(false);
            try (PreparedStatement add =
                            connection.prepareStatement("INSERT INTO carded.lane VALUES (?) ON CONFLICT DO NOTHING");
                    Statement statement = connection.createStatement()) {
                add.setString(1, name);
                if (add.executeUpdate() > 0) {
                    statement.execute("CREATE ROLE " + postgres.escapeIdentifier(name)
                            + " LOGIN CONNECTION LIMIT 4 IN ROLE carded_lane");
                }
            }
            // Hashed here, so that the password reaches no log of the server.
            postgres.alterUserPassword(name, password.toCharArray(), "scram-sha-256");
            connection.commit();
            return password;
        });
    }

    /** Every lane. With {@code verify}, the server recomputes every row's hash. */
    public List<Lane> lanes(boolean verify) {
        String query = """
                SELECT l.*, b.problem, b.seq FROM carded.lanes l
                LEFT JOIN (SELECT DISTINCT ON (lane) * FROM carded.breaks WHERE ? ORDER BY lane, seq, problem) b USING (lane)
                ORDER BY l.lane""";
        List<Lane> lanes = new ArrayList<>();
        forEach(query, Chain::lane, lanes::add, verify);
        return lanes;
    }

    /** The checks of all shops, each on its own shop's clock. */
    public void tallies(LocalDate first, LocalDate last, Consumer<Tally> consumer) {
        forEach(
                """
                SELECT shop, date_trunc('hour', local_time), category, method, outcome, reason, count(*)
                FROM carded.checks WHERE local_time >= ? AND local_time < ? GROUP BY 1, 2, 3, 4, 5, 6""",
                row -> new Tally(
                        row.getString(1),
                        row.getObject(2, LocalDateTime.class),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getLong(7)),
                consumer,
                first,
                last.plusDays(1));
    }

    /** The refusals of all shops, oldest first, as the cells of {@link #REFUSAL_COLUMNS}. */
    public void refusals(LocalDate first, LocalDate last, Consumer<List<String>> consumer) {
        forEach("""
                SELECT ARRAY[shop, lane, check_id, to_char(local_time, 'YYYY-MM-DD HH24:MI:SS'), category, reason, method,
                             staff, reference, coalesce(manager, '')]
                FROM carded.refusals WHERE local_time >= ? AND local_time < ? ORDER BY local_time""", row -> List.of((String[]) row.getArray(1).getArray()), consumer, first, last.plusDays(1));
    }

    private static Lane lane(ResultSet row) throws SQLException {
        long seq = row.getLong("seq");
        return new Lane(
                row.getString("lane"),
                row.getString("shop"),
                Optional.ofNullable(row.getObject("heard", OffsetDateTime.class))
                        .map(OffsetDateTime::toInstant),
                row.getBoolean("silent"),
                Optional.ofNullable(row.getString("problem")).map(problem -> "row " + seq + ": " + problem));
    }

    private <T> void forEach(String query, Sql.RowReader<T> reader, Consumer<T> consumer, Object... values) {
        server.session(PATIENCE, connection -> {
            // The driver streams only within a transaction.
            connection.setAutoCommit(false);
            try (PreparedStatement statement = connection.prepareStatement(query)) {
                statement.setFetchSize(5000);
                for (int i = 0; i < values.length; i++) {
                    statement.setObject(i + 1, values[i]);
                }
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        consumer.accept(reader.read(rows));
                    }
                }
            }
            return true;
        });
    }
}
