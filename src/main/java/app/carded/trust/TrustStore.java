package app.carded.trust;

import app.carded.input.InputFile;
import app.carded.settings.ListenerSettings;
import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import app.carded.storage.Sql;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The cache of everything trusted. Each change is one transaction, so a refusal or a crash leaves the cache as it was,
 * and it counts from the next check in every process. {@code name} always names the content in refusals.
 */
public final class TrustStore {
    public static final int MAX_LIST_BYTES = 32 * InputFile.MIB;

    private final Database database;
    private final Supplier<TrustSettings> settings;
    private final Clock clock;
    private final Snapshots snapshots;
    private final Remotes remotes;
    private volatile OtherFiles otherFiles = (content, name) -> Optional.empty();

    /** A higher layer's reader for a kind of file of its own, such as head office's bundle. */
    @FunctionalInterface
    public interface OtherFiles {
        /** Empty for any other content. */
        Optional<Change> take(byte[] content, String name);
    }

    public TrustStore(Database database, Supplier<TrustSettings> settings, Clock clock) {
        this.database = database;
        this.settings = settings;
        this.clock = clock;
        this.snapshots = new Snapshots(database, settings);
        this.remotes = new Remotes(database, snapshots, clock, (content, name) -> otherFiles.take(content, name));
    }

    /** Has each import, and each download from a list's address, offered to this reader first. */
    public void alsoRead(OtherFiles reader) {
        otherFiles = reader;
    }

    /** Cheap enough for every check, and sees what other processes have changed. */
    public TrustSnapshot snapshot() {
        return snapshots.current();
    }

    /** Queues a trusted issuer's status list or CRL for the next sync. */
    public void want(URI address) {
        remotes.want(address);
    }

    /** What needs the manager, a sentence each. */
    public List<String> warnings() {
        Warnings warnings = new Warnings(snapshot(), clock.instant());
        List<Remote> all = remotes.all();
        return database.read(sql -> {
            IssuerTables tables = new IssuerTables(sql);
            return warnings.about(
                    tables.sources(), tables.listings(Source.origin(Decisions.MANAGER, Listing.FOREVER)), all);
        });
    }

    public Overview overview() {
        return database.read(sql -> Overview.read(sql, settings.get(), clock.instant()));
    }

    /** The latest changes, newest first. */
    public List<Change> history(int count) {
        return database.read(sql -> new History(sql).latest(count));
    }

    public Registration registration(ListenerSettings listener, String shopName) {
        return database.read(sql -> Registration.of(sql, listener, shopName));
    }

    public TrustSettings settings() {
        return settings.get();
    }

    public Remotes remotes() {
        return remotes;
    }

    public Change addSigner(X509Certificate certificate) {
        return addSigners(List.of(Pin.of(certificate)));
    }

    public Change addSigners(Collection<Pin> pins) {
        return decide(sql -> decisions(sql).pin(pins));
    }

    /** Trusts certificates, a DID document or a DID for these types. */
    public Change addIssuer(byte[] content, String name, Collection<String> types) {
        return addIssuer(IssuerFile.read(content, name, types, clock.instant()));
    }

    public Change addIssuer(IssuerFile file) {
        return decide(sql -> decisions(sql).add(file));
    }

    /** Caches a signed list of any kind, a status list, a CRL, or a trusted issuer's DID document. {@code force} takes an older one. */
    public Change importFile(byte[] content, String name, boolean force) {
        Change change = database.write(prepareImport(content, name, force));
        snapshots.prepare();
        return change;
    }

    /** Verifies an import and returns its write, for a caller that has more to put in the same transaction. */
    public Database.Query<Change> prepareImport(byte[] content, String name, boolean force) {
        Optional<Change> other = otherFiles.take(content, name);
        if (other.isPresent()) {
            return sql -> other.get();
        }
        Incoming incoming = Incoming.read(content, name);
        Database.Query<Change> write = new Intake(database, snapshot(), name, force, clock.instant()).take(incoming);
        return sql -> {
            remotes.refetchAll();
            if (incoming instanceof StatusToken token) {
                want(token.address());
            }
            return write.run(sql);
        };
    }

    /** Caches the shop's own status list, which is always the newest and is never fetched. Its key must be trusted first. */
    public void putOwnStatusList(String jwt) {
        String name = "The shop's status list";
        database.write(new Intake(database, snapshot(), name, true, clock.instant())
                .statusList(StatusToken.ofJwt(JwsFile.compact(jwt, name), name)));
    }

    /**
     * Replaces all the signers and issuers that came from one origin, such as "head office". The manager's own choices
     * and blocks stay. Within a write on the same thread, it becomes part of that transaction.
     */
    public Change replaceOrigin(String origin, Collection<Pin> signers, IssuerFile issuers) {
        return decide(sql -> decisions(sql).replace(Source.origin(origin, Listing.FOREVER), signers, issuers));
    }

    /** Removes an issuer or a signer that the manager added, and a signer's lists. {@code party} is a DID, a fingerprint or an id. */
    public Change remove(String party) {
        return decide(sql -> decisions(sql).remove(Party.named(party)));
    }

    /** Refuses an issuer, or every list of a signer, whatever any list says now or later. */
    public Change block(String party) {
        return decide(sql -> decisions(sql).block(Party.named(party)));
    }

    public Change unblock(String party) {
        return decide(sql -> decisions(sql).unblock(Party.named(party)));
    }

    private Decisions decisions(Sql sql) {
        return new Decisions(sql, clock.instant());
    }

    private Change decide(Database.Query<Change> decision) {
        return database.write(sql -> {
            remotes.refetchAll();
            return decision.run(sql);
        });
    }
}
