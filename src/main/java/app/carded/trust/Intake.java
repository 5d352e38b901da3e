package app.carded.trust;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.storage.Database;
import app.carded.storage.Database.Query;
import app.carded.storage.Sql;
import java.security.cert.X509Certificate;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Verifies what arrives, which is the slow part, and returns the short write that caches it. */
record Intake(Database database, TrustSnapshot trust, String name, boolean force, Instant now) {

    Query<Change> take(Incoming incoming) {
        if (incoming instanceof Incoming.SignedList list) {
            return list(list);
        }
        if (incoming instanceof Incoming.Document document) {
            return document(DidDocument.read(document.json(), name, now));
        }
        return incoming instanceof StatusToken token ? statusList(token) : crl((CrlFile) incoming);
    }

    Query<Change> list(Incoming.SignedList list) {
        List<X509Certificate> path =
                database.read(sql -> new SignerTables(sql).signers()).vouchFor(list.seals(), name, now);
        ListContent content = list.content().get();
        Source source = new Source(
                Bytes.token(),
                content.edition(),
                Certificates.name(path.get(0)),
                Listing.keyId(path.get(0)),
                path.stream().map(Certificates::fingerprint).toList());
        return sql -> replace(sql, source, content);
    }

    private Change replace(Sql sql, Source arrived, ListContent content) throws SQLException {
        if (!new SignerTables(sql).standsBehind(arrived)) {
            throw new Refusal("The signer of " + name + " was removed meanwhile; pin it again first.");
        }
        IssuerTables tables = new IssuerTables(sql);
        Set<String> blocked = tables.blocked();
        List<Source> earlier =
                tables.sources().stream().filter(arrived::succeeds).toList();
        for (Source cached : earlier) {
            // A blocked seal must not be able to bar its successor with a date far ahead.
            if (arrived.edition().isOlderThan(cached.edition()) && Collections.disjoint(blocked, cached.signedBy())) {
                refuseOlder(cached.title());
            }
        }
        // It takes the place of one. There are more only where a root was pinned above seals that had been apart.
        Source source =
                earlier.isEmpty() ? arrived : arrived.withId(earlier.get(0).id());
        List<Listing> removed = new ArrayList<>();
        for (Source other : earlier.stream().skip(1).toList()) {
            removed.addAll(tables.listings(other));
            tables.delete(other);
        }
        IssuerTables.Difference difference = tables.put(source, content.issuers());
        removed.addAll(difference.removed());
        Registration.put(sql, source, content.providers());
        Change change = Change.between(
                now,
                summary(source, content),
                Change.lines(List.of(), removed),
                Change.lines(List.of(), difference.added()));
        return earlier.equals(List.of(source)) && change.isEmpty() ? change : new History(sql).record(change);
    }

    private String summary(Source source, ListContent content) {
        Instant end = source.edition().nextUpdate();
        int entries = content.issuers().size() + content.providers().size();
        return "Cached %s from %s: %d %s%s, %s."
                .formatted(
                        source.title(),
                        source.signerName(),
                        entries,
                        entries == 1 ? "entry" : "entries",
                        content.unreadable() == 0 ? "" : " and " + content.unreadable() + " left out as unreadable",
                        now.isAfter(end) ? "stale since " + end : "next update " + end);
    }

    Query<Change> document(DidDocument document) {
        String did = document.did();
        if (!trust.register().webIssuers().containsKey(did)) {
            throw new Refusal(
                    "%s is the document of %s, which is not a trusted did:web; name its credential types with --for."
                            .formatted(name, Text.quoted(did)));
        }
        return sql -> {
            IssuerTables tables = new IssuerTables(sql);
            List<String> before = Optional.ofNullable(tables.documents().get(did))
                    .map(DidDocument::describe)
                    .orElse(List.of());
            tables.put(document);
            Change change = Change.between(
                    now,
                    "Cached the DID document of %s (signing keys: %d)."
                            .formatted(did, document.keys().size()),
                    before,
                    document.describe());
            return change.isEmpty() ? change : new History(sql).record(change);
        };
    }

    Query<Change> statusList(StatusToken token) {
        StatusList list = token.verify(trust, name, now);
        return sql -> {
            RevocationTables tables = new RevocationTables(sql);
            if (tables.issued(list).filter(list.issued()::isBefore).isPresent()) {
                refuseOlder("status list");
            }
            tables.put(list);
            return Change.plain(now, "Cached the status list %s, issued %s.".formatted(list.address(), list.issued()));
        };
    }

    Query<Change> crl(CrlFile file) {
        List<X509Certificate> authorities = new ArrayList<>(trust.register().certificatesNamed(file.issuer()));
        authorities.addAll(database.read(sql -> new RevocationTables(sql).authorities()));
        Crl crl = file.verify(authorities, trust.settings().maxCacheAge(), name);
        return sql -> {
            RevocationTables tables = new RevocationTables(sql);
            if (tables.issued(crl).filter(crl.issued()::isBefore).isPresent()) {
                refuseOlder("CRL");
            }
            tables.put(crl);
            return Change.plain(
                    now,
                    "Cached the CRL of %s (revoked: %d), next update %s."
                            .formatted(
                                    Text.quoted(
                                            file.crl().getIssuerX500Principal().getName()),
                                    crl.serials().size(),
                                    crl.nextUpdate()));
        };
    }

    private void refuseOlder(String cached) {
        if (!force) {
            throw new Refusal("%s is older than the cached %s; to go back on purpose, import it with --force."
                    .formatted(name, cached));
        }
    }
}
