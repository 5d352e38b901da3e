package app.carded.settings;

import app.carded.input.Table;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * {@code [fleet]}: where this lane sends its journal.
 *
 * @param database empty where the journal stays in SQLite alone
 * @param rootCertificate what the server's certificate must chain to, by its path from the home; else the public roots
 */
public record FleetSettings(
        Optional<URI> database, String password, Optional<String> rootCertificate, Duration sendEvery) {
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)postgres(ql)?://[\\w.-]+@([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?/[\\w-]+");

    static FleetSettings read(Table table) {
        // Not through Table.parsed, whose error would quote a password written into the address.
        Optional<URI> database = table.string("database")
                .filter(text -> !text.isEmpty())
                .map(text -> address(text)
                        .orElseThrow(() -> table.wrong(
                                "database",
                                "must read like postgresql://lane@db.example:5432/carded, with no password")));
        return new FleetSettings(
                database,
                table.string("password").orElse(""),
                table.string("root_certificate").filter(path -> !path.isEmpty()),
                Duration.ofSeconds(table.integer("send_seconds", 1, 3600).orElse(60)));
    }

    /** A role, a host and a database. It takes no options, so none can weaken TLS. */
    public static Optional<URI> address(String text) {
        return Optional.of(text)
                .filter(ADDRESS.asMatchPredicate())
                .map(URI::create)
                .filter(address -> address.getHost() != null && address.getPort() <= 0xffff);
    }

    @Override
    public String toString() {
        return "FleetSettings" + database;
    }
}
