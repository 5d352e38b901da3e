package app.carded.issuance;

import app.carded.issuance.IssuerKeys.Known;
import app.carded.issuance.Ledger.ListId;
import app.carded.storage.Database;
import app.carded.storage.Sql;
import app.carded.trust.IssuerFile;
import app.carded.trust.Listing;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/** Keeps the trust cache in step with what the shop has issued. A shop that hands nothing out does not trust itself. */
final class OwnTrust {
    private static final String ORIGIN = "this shop";

    private final Database database;
    private final IssuerKeys keys;
    private final StatusLists lists;
    private final BooleanSupplier takeAwayIsOn;
    private final AtomicReference<Cached> cached = new AtomicReference<>(new Cached(List.of(), Instant.EPOCH));

    private record Cached(List<ListId> lists, Instant day) {}

    OwnTrust(StatusLists lists, BooleanSupplier takeAwayIsOn) {
        this.database = lists.database();
        this.keys = lists.keys();
        this.lists = lists;
        this.takeAwayIsOn = takeAwayIsOn;
    }

    /** Writes nothing unless something has changed, or a new day has begun. */
    void refresh() {
        boolean on = takeAwayIsOn.getAsBoolean();
        if (!deserving(on).equals(trusted())) {
            database.change(sql -> trustOnly(sql, deserving(on)));
        }
        Instant now = lists.clock().instant();
        Cached due = new Cached(lists.honoured(), now.truncatedTo(ChronoUnit.DAYS));
        if (!due.equals(cached.get())) {
            lists.cache();
            database.change(sql -> tidy(sql, now));
            cached.set(due);
        }
    }

    /** Drops what has run out: rows, and the private half of each older key that has no list left to sign. */
    void tidy(Sql sql, Instant now) throws SQLException {
        new Ledger(sql).prune(now);
        Set<Integer> needed = keysInUse(true);
        keys.all().stream().filter(key -> !needed.contains(key.number())).forEach(keys::destroy);
    }

    /** A key that cannot sign cannot revoke, so it is not trusted either. */
    private List<String> deserving(boolean on) {
        Set<Integer> inUse = keysInUse(on);
        return keys.all().stream()
                .filter(key -> inUse.contains(key.number()) && !key.compromised() && keys.canSign(key))
                .map(Known::did)
                .toList();
    }

    private Set<Integer> keysInUse(boolean withCurrent) {
        Set<Integer> numbers = new HashSet<>();
        database.read(sql -> new Ledger(sql).lists(lists.clock().instant())).forEach(list -> numbers.add(list.key()));
        if (withCurrent) {
            numbers.add(keys.current().number());
        }
        return numbers;
    }

    private List<String> trusted() {
        return database.read(
                sql -> sql.list("SELECT did FROM issuer_key WHERE trusted ORDER BY number", row -> row.getString(1)));
    }

    private void trustOnly(Sql sql, List<String> dids) throws SQLException {
        List<Listing> listings = dids.stream()
                .map(did -> Listing.of(did, List.of(ProofOfAge.TYPE)).named(ORIGIN))
                .toList();
        lists.trust().replaceOrigin(ORIGIN, List.of(), new IssuerFile(listings, List.of()));
        sql.update("UPDATE issuer_key SET trusted = 0");
        for (String did : dids) {
            sql.update("UPDATE issuer_key SET trusted = 1 WHERE did = ?", did);
        }
    }
}
