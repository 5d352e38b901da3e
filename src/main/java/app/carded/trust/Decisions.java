package app.carded.trust;

import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.storage.Sql;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the manager and head office decide: whom to trust directly, and whom never. All within one transaction. */
record Decisions(Sql sql, Instant now) {
    static final String MANAGER = "manager";

    Change pin(Collection<Pin> more) throws SQLException {
        SignerTables signers = new SignerTables(sql);
        List<Pin> before = signers.pins(MANAGER);
        signers.put(MANAGER, Stream.concat(before.stream(), more.stream()).toList());
        return record(
                "Pinned " + String.join(", ", Change.lines(more, List.of())) + ".",
                Change.lines(before, List.of()),
                Change.lines(signers.pins(MANAGER), List.of()));
    }

    /** An issuer that is already trusted keeps its other types. */
    Change add(IssuerFile file) throws SQLException {
        IssuerTables tables = new IssuerTables(sql);
        Source source = Source.origin(MANAGER, Listing.FOREVER);
        List<Listing> before = tables.listings(source);
        Map<String, Listing> after = new LinkedHashMap<>();
        Stream.concat(before.stream(), file.listings().stream())
                .forEach(listing -> after.merge(
                        listing.isCertificate() ? listing.identity() : listing.id(),
                        listing,
                        (old, added) -> added.alsoFor(old.types())));
        tables.put(source, after.values());
        for (DidDocument document : file.documents()) {
            tables.put(document);
        }
        Set<String> blocked = tables.blocked();
        String who = file.listings().size() == 1
                ? file.listings().get(0).describe()
                : file.listings().size() + " issuers";
        String caveat = file.listings().stream().anyMatch(listing -> blocked.contains(listing.id()))
                ? ", but a block still overrides that"
                : "";
        return record(
                "Trusted " + who + caveat + ".",
                Change.lines(List.of(), before),
                Change.lines(List.of(), after.values()));
    }

    Change replace(Source origin, Collection<Pin> pins, IssuerFile file) throws SQLException {
        IssuerTables tables = new IssuerTables(sql);
        SignerTables signers = new SignerTables(sql);
        String name = origin.title();
        List<String> before = new ArrayList<>(Change.lines(signers.pins(name), tables.listings(origin)));
        before.addAll(Change.lines(List.of(), signers.put(name, pins)));
        if (file.listings().isEmpty()) {
            tables.delete(origin);
        } else {
            tables.put(origin, file.listings());
        }
        Map<String, DidDocument> cached = tables.documents();
        for (DidDocument document : file.documents()) {
            // An older copy must not bring back a key that the issuer has since rotated out.
            DidDocument current = cached.get(document.did());
            if (current == null || !current.obtained().isAfter(document.obtained())) {
                tables.put(document);
            }
        }
        return record("Took the signers and issuers of " + name + ".", before, Change.lines(pins, file.listings()));
    }

    Change remove(Party party) throws SQLException {
        IssuerTables tables = new IssuerTables(sql);
        SignerTables signers = new SignerTables(sql);
        Source source = Source.origin(MANAGER, Listing.FOREVER);
        Map<Boolean, List<Listing>> listings =
                tables.listings(source).stream().collect(Collectors.partitioningBy(party::is));
        Map<Boolean, List<Pin>> pins = signers.pins(MANAGER).stream().collect(Collectors.partitioningBy(party::is));
        List<String> removed = new ArrayList<>(
                Change.lines(pins.getOrDefault(true, List.of()), listings.getOrDefault(true, List.of())));
        tables.put(source, listings.getOrDefault(false, List.of()));
        removed.addAll(Change.lines(List.of(), signers.put(MANAGER, pins.getOrDefault(false, List.of()))));
        boolean elsewhere =
                !listed(party).isEmpty() || signers.signers().pins().stream().anyMatch(party::is);
        if (removed.isEmpty()) {
            throw new Refusal(
                    elsewhere
                            ? party.label()
                                    + " comes from a list or from head office, and would return; block it instead."
                            : party.label() + " is not trusted; `carded trust list` shows who is.");
        }
        return record(
                "Removed " + removed.get(0)
                        + (elsewhere ? "; another source still names it, so block it to refuse it." : "."),
                removed,
                List.of());
    }

    /** A block is on the key, so it also holds for the key's other spellings and later certificates. */
    Change block(Party party) throws SQLException {
        List<Listing> listings = listed(party);
        String name = Stream.concat(
                        listings.stream().map(Listing::name),
                        new SignerTables(sql)
                                .signers().pins().stream().filter(party::is).map(Pin::name))
                .findFirst()
                .orElse("not listed");
        Set<String> ids = listings.stream().map(Listing::id).collect(Collectors.toCollection(HashSet::new));
        if (ids.isEmpty() && !party.wellFormed()) {
            throw new Refusal(Text.quoted(party.label())
                    + " is no DID, fingerprint or listed id; copy one from `carded trust list`.");
        }
        ids.add(party.id());
        for (String id : ids) {
            sql.update("REPLACE INTO trust_block VALUES (?, ?, ?)", id, name, party.label());
        }
        new IssuerTables(sql).touch();
        return new History(sql).record(Change.plain(now, "Blocked %s (%s).".formatted(party.label(), name)));
    }

    Change unblock(Party party) throws SQLException {
        int lifted = 0;
        for (String id : Stream.concat(
                        Stream.of(party.id()), listed(party).stream().map(Listing::id))
                .distinct()
                .toList()) {
            lifted += sql.update(
                    "DELETE FROM trust_block WHERE label IN (SELECT label FROM trust_block WHERE id = ?)", id);
        }
        if (lifted == 0) {
            throw new Refusal(party.label() + " is not blocked; `carded trust list` shows who is.");
        }
        new IssuerTables(sql).touch();
        return new History(sql).record(Change.plain(now, "Unblocked " + party.label() + "."));
    }

    private List<Listing> listed(Party party) throws SQLException {
        return new IssuerTables(sql)
                .grants(Map.of()).stream().map(Grant::listing).filter(party::is).toList();
    }

    private Change record(String summary, List<String> before, List<String> after) throws SQLException {
        Change change = Change.between(now, summary, before, after);
        return change.isEmpty() ? change : new History(sql).record(change);
    }
}
