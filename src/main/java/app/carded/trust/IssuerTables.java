package app.carded.trust;

import app.carded.input.Json;
import app.carded.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** The tables of sources, their issuers, DID documents and blocks, within one transaction. */
record IssuerTables(Sql sql) {

    Register register() throws SQLException {
        Map<String, DidDocument> documents = documents();
        return new Register(grants(documents), documents, blocked());
    }

    List<Grant> grants(Map<String, DidDocument> documents) throws SQLException {
        List<Grant> grants = new ArrayList<>();
        for (Source source : sources()) {
            listings(source).forEach(listing -> grants.add(Grant.of(listing, source, documents)));
        }
        return grants;
    }

    List<Source> sources() throws SQLException {
        return sql.list(
                "SELECT * FROM trust_source ORDER BY kind, name",
                row -> new Source(
                        row.getString("id"),
                        new Edition(
                                ListKind.valueOf(row.getString("kind")),
                                row.getString("scheme"),
                                row.getString("name"),
                                row.getLong("version"),
                                Columns.instant(row, "next_update"),
                                Columns.addresses(row, "distribution_points")),
                        row.getString("signer_name"),
                        row.getString("signer_key"),
                        Columns.strings(row, "signed_by")));
    }

    List<Listing> listings(Source source) throws SQLException {
        // Thousands of issuers have a handful of type sets between them.
        Map<String, Set<String>> typeSets = new HashMap<>();
        return sql.list(
                "SELECT * FROM trust_listing WHERE source = ? ORDER BY rowid",
                row -> new Listing(
                        row.getString("id"),
                        row.getString("identity"),
                        row.getString("name"),
                        typeSets.computeIfAbsent(
                                row.getString("types"),
                                types -> Set.copyOf(Json.strings(Json.parse(types, "The cache's types")))),
                        Columns.instant(row, "valid_from"),
                        Columns.instant(row, "valid_until"),
                        row.getString("subject"),
                        row.getString("serial")),
                source.id());
    }

    /** The listings that a source lost and gained. */
    record Difference(List<Listing> removed, List<Listing> added) {}

    /** Replaces the source and what it lists. Only rows that differ are written, since a check's commit may be waiting. */
    Difference put(Source source, Collection<Listing> listings) throws SQLException {
        Set<Listing> before = new LinkedHashSet<>(listings(source));
        Set<Listing> after = new LinkedHashSet<>(listings);
        List<Listing> removed =
                before.stream().filter(listing -> !after.contains(listing)).toList();
        Set<String> cleared = removed.stream().map(Listing::id).collect(Collectors.toSet());
        putHead(source);
        for (String id : cleared) {
            sql.update("DELETE FROM trust_listing WHERE source = ? AND id = ?", source.id(), id);
        }
        for (Listing listing : after) {
            if (!before.contains(listing) || cleared.contains(listing.id())) {
                insert(source, listing);
            }
        }
        touch();
        return new Difference(
                removed,
                after.stream().filter(listing -> !before.contains(listing)).toList());
    }

    private void putHead(Source source) throws SQLException {
        Edition edition = source.edition();
        sql.update(
                """
                INSERT INTO trust_source VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10) ON CONFLICT DO UPDATE SET
                name = ?4, version = ?5, next_update = ?6, distribution_points = ?7, signer_name = ?8, signer_key = ?9, signed_by = ?10""",
                source.id(),
                edition.kind().name(),
                edition.scheme(),
                edition.name(),
                edition.version(),
                edition.nextUpdate(),
                Columns.array(edition.distributionPoints()),
                source.signerName(),
                source.signerKey(),
                Columns.array(source.signedBy()));
    }

    private void insert(Source source, Listing listing) throws SQLException {
        sql.update(
                "INSERT INTO trust_listing VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                source.id(),
                listing.id(),
                listing.identity(),
                listing.name(),
                Columns.array(new TreeSet<>(listing.types())),
                listing.from(),
                listing.until(),
                listing.subject(),
                listing.serial());
    }

    void delete(Source source) throws SQLException {
        sql.update("DELETE FROM trust_source WHERE id = ?", source.id());
        touch();
    }

    Map<String, DidDocument> documents() throws SQLException {
        return sql.list("SELECT * FROM trust_document", IssuerTables::document).stream()
                .collect(Collectors.toMap(DidDocument::did, document -> document));
    }

    void put(DidDocument document) throws SQLException {
        sql.update(
                "REPLACE INTO trust_document VALUES (?, ?, ?)",
                document.did(),
                Json.object().setAll(document.keys()).toString(),
                document.obtained());
        touch();
    }

    Set<String> blocked() throws SQLException {
        return Set.copyOf(sql.list("SELECT id FROM trust_block", row -> row.getString(1)));
    }

    /** Tells every process that its snapshot is out of date. */
    void touch() throws SQLException {
        sql.update("UPDATE trust_revision SET issuers = random()");
    }

    private static DidDocument document(ResultSet row) throws SQLException {
        Map<String, JsonNode> keys = new LinkedHashMap<>();
        Json.parseObject(row.getBytes("keys"), "A cached DID document").forEachEntry(keys::put);
        return new DidDocument(row.getString("did"), keys, Columns.instant(row, "obtained"));
    }
}
