package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import app.carded.storage.Sql;
import java.net.URI;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The store's side of a sync: what to fetch, what to do with each answer, and how each attempt went. */
public final class Remotes {
    static final int MAX_WANTED = 2000;

    /** An address that has failed this often is dropped, until a credential names it again. */
    private static final int GIVE_UP_AFTER = 30;

    private final Database database;
    private final Snapshots snapshots;
    private final Clock clock;
    private final TrustStore.OtherFiles otherFiles;

    Remotes(Database database, Snapshots snapshots, Clock clock, TrustStore.OtherFiles otherFiles) {
        this.otherFiles = otherFiles;
        this.database = database;
        this.snapshots = snapshots;
        this.clock = clock;
    }

    /** Lists first, since they may name the issuers that sign the rest. */
    public List<Remote> all() {
        TrustSnapshot trust = snapshots.current();
        return database.read(sql -> {
            Map<URI, Attempt> attempts = attempts(sql);
            Map<URI, Remote> all = new LinkedHashMap<>();
            Adder adder = (kind, subject, mirrors, end) -> mirrors.forEach(address -> all.putIfAbsent(
                    address,
                    new Remote(kind, address, subject, mirrors, end, Optional.ofNullable(attempts.get(address)))));
            addLists(new IssuerTables(sql), trust.settings(), attempts, adder);
            trust.register()
                    .webIssuers()
                    .forEach((did, obtained) -> adder.add(
                            Remote.Kind.DID_DOCUMENT,
                            did,
                            List.of(DidWeb.address(did)),
                            obtained.plus(trust.settings().maxCacheAge())));
            for (URI address : sql.list("SELECT address FROM trust_wanted", row -> URI.create(row.getString(1)))) {
                adder.add(
                        Remote.Kind.REVOCATIONS,
                        "",
                        List.of(address),
                        trust.revocations().refreshOf(address));
            }
            // A name under .invalid, such as the practice issuer's, is reserved for having no server.
            return all.values().stream()
                    .filter(remote -> !remote.address().getHost().endsWith(".invalid"))
                    .toList();
        });
    }

    private interface Adder {
        void add(Remote.Kind kind, String subject, List<URI> mirrors, Instant end);
    }

    private static void addLists(IssuerTables tables, TrustSettings settings, Map<URI, Attempt> attempts, Adder adder)
            throws SQLException {
        Set<String> blocked = tables.blocked();
        for (Source source : tables.sources()) {
            if (Collections.disjoint(blocked, source.signedBy())) {
                adder.add(
                        Remote.Kind.LIST,
                        "",
                        source.edition().distributionPoints(),
                        source.edition().nextUpdate());
            }
        }
        // What the settings name is needed at once, and from then on at the usual interval.
        Function<URI, Instant> end = address -> attempts.containsKey(address) ? Listing.FOREVER : Instant.EPOCH;
        settings.sources().forEach(address -> adder.add(Remote.Kind.LIST, "", List.of(address), end.apply(address)));
        settings.bundles()
                .forEach(bundle ->
                        adder.add(Remote.Kind.CERTIFICATES, "", List.of(bundle.url()), end.apply(bundle.url())));
    }

    /** Verifies and caches a download, or refuses it and leaves the cache as it was. */
    public Change accept(Remote remote, byte[] body) {
        String name = remote.address().toString();
        Optional<Change> other = remote.kind() == Remote.Kind.LIST ? otherFiles.take(body, name) : Optional.empty();
        Change change = other.orElseGet(() -> database.write(verify(remote, body, name)));
        snapshots.prepare();
        return change;
    }

    private Database.Query<Change> verify(Remote remote, byte[] body, String name) {
        Intake intake = new Intake(database, snapshots.current(), name, false, clock.instant());
        return remote.kind() == Remote.Kind.CERTIFICATES
                ? bundle(remote, body, intake)
                : intake.take(expected(remote, Incoming.read(body, name)));
    }

    /** A list's address must not be able to hand out a DID document, which nobody signs. */
    private static Incoming expected(Remote remote, Incoming incoming) {
        boolean asExpected = switch (remote.kind()) {
            case LIST, CERTIFICATES -> incoming instanceof Incoming.SignedList;
            case DID_DOCUMENT ->
                incoming instanceof Incoming.Document document
                        && Json.string(document.json(), "id").equals(Optional.of(remote.subject()));
            case REVOCATIONS ->
                incoming instanceof CrlFile
                        || (incoming instanceof StatusToken token
                                && token.address().equals(remote.address()));
        };
        if (!asExpected) {
            throw new Refusal(
                    remote.address() + " sent something that belongs at another address; tell its publisher.");
        }
        return incoming;
    }

    private static Database.Query<Change> bundle(Remote remote, byte[] body, Intake intake) {
        TrustSettings settings = intake.trust().settings();
        List<String> types = settings.bundles().stream()
                .filter(bundle -> bundle.url().equals(remote.address()))
                .flatMap(bundle -> bundle.types().stream())
                .toList();
        List<Listing> listings = Certificates.read(body, intake.name()).stream()
                .map(each -> Listing.of(each, types))
                .toList();
        Source origin = Source.origin(intake.name(), intake.now().plus(settings.maxCacheAge()));
        return sql -> new Decisions(sql, intake.now()).replace(origin, List.of(), new IssuerFile(listings, List.of()));
    }

    public void record(Remote remote, Attempt attempt) {
        String address = remote.address().toString();
        database.change(sql -> {
            sql.update(
                    "REPLACE INTO trust_fetch VALUES (?, ?, ?, ?, ?, ?, ?)",
                    address,
                    attempt.etag(),
                    attempt.lastModified(),
                    attempt.time(),
                    attempt.failures(),
                    attempt.problem(),
                    attempt.clockOffset().toSeconds());
            if (attempt.failures() >= GIVE_UP_AFTER
                    && sql.update("DELETE FROM trust_wanted WHERE address = ?", address) > 0) {
                sql.update("DELETE FROM trust_fetch WHERE address = ?", address);
            }
        });
    }

    /** Ends the trust in each bundle of certificates that the settings no longer name. */
    public void dropAbandonedBundles() {
        Set<String> named = snapshots.current().settings().bundles().stream()
                .map(bundle -> bundle.url().toString())
                .collect(Collectors.toSet());
        for (Source source : database.read(sql -> new IssuerTables(sql).sources())) {
            if (source.edition().kind() == ListKind.DIRECT
                    && Addresses.parse(source.title()).isPresent()
                    && !named.contains(source.title())) {
                database.change(sql -> new Decisions(sql, clock.instant()).replace(source, List.of(), IssuerFile.NONE));
            }
        }
    }

    void want(URI address) {
        String text = address.toString();
        if (Addresses.parse(text).isEmpty()) {
            return;
        }
        byte[] authority = snapshots
                .current()
                .register()
                .authorityBehind(address)
                .map(Certificates::der)
                .orElse(null);
        // Most checks name a known address, and should not wait for a commit.
        boolean needless = database.read(sql -> sql.first(
                                "SELECT 1 FROM trust_wanted WHERE address = ? AND (?2 IS NULL OR authority = ?2)",
                                row -> true,
                                text,
                                authority)
                        .isPresent()
                || sql.first("SELECT count(*) FROM trust_wanted", row -> row.getInt(1))
                                .orElseThrow()
                        >= MAX_WANTED);
        if (!needless) {
            database.change(sql -> sql.update("REPLACE INTO trust_wanted VALUES (?, ?)", text, authority));
        }
    }

    /** After a change by hand, "not modified" would no longer mean that the cache has what the server has. */
    public void refetchAll() {
        database.change(sql -> sql.update("UPDATE trust_fetch SET etag = '', last_modified = ''"));
    }

    private static Map<URI, Attempt> attempts(Sql sql) throws SQLException {
        return sql
                .list(
                        "SELECT * FROM trust_fetch",
                        row -> Map.entry(
                                URI.create(row.getString("address")),
                                new Attempt(
                                        Columns.instant(row, "attempted"),
                                        row.getString("etag"),
                                        row.getString("last_modified"),
                                        row.getInt("failures"),
                                        row.getString("problem"),
                                        Duration.ofSeconds(row.getLong("clock_offset")))))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one));
    }
}
