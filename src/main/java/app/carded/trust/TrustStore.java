package app.carded.trust;

import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import java.net.URI;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The cache of everything trusted. */
public final class TrustStore {
    private final Database database;
    private final Clock clock;
    private final Snapshots snapshots;

    public TrustStore(Database database, Supplier<TrustSettings> settings, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.snapshots = new Snapshots(database, settings);
    }

    /** Cheap enough for every check, and sees what other processes have changed. */
    public TrustSnapshot snapshot() {
        return snapshots.current();
    }

    /** Queues a trusted issuer's status list or CRL for the next sync. */
    public void want(URI address) {
        database.change(sql -> sql.update("INSERT OR IGNORE INTO trust_wanted VALUES (?, NULL)", address.toString()));
    }

    /** What needs the manager, a sentence each. */
    public List<String> warnings() {
        return snapshot().register().listings().findAny().isEmpty()
                ? List.of("No issuer is trusted; import a list or add an issuer.")
                : List.of();
    }

    /** Trusts certificates, a DID document or a DID for these types. {@code name} names the content in refusals. */
    public void addIssuer(byte[] content, String name, Collection<String> types) {
        IssuerFile file = IssuerFile.read(content, name, types, clock.instant());
        database.change(sql -> {
            IssuerTables tables = new IssuerTables(sql);
            Source source = Source.origin("manager", Listing.FOREVER);
            tables.put(
                    source,
                    Stream.concat(tables.listings(source).stream(), file.listings().stream())
                            .toList());
            for (DidDocument document : file.documents()) {
                tables.put(document);
            }
        });
    }
}
