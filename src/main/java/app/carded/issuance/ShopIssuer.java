package app.carded.issuance;

import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.issuance.IssuerKeys.Known;
import app.carded.journal.Journal;
import app.carded.settings.Settings;
import app.carded.staff.Member;
import app.carded.storage.Database;
import app.carded.trust.TrustStore;
import app.carded.wallet.Endpoint;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The shop as an issuer, and what its manager may do about it. Each change is journalled under the name in {@code by}. */
public final class ShopIssuer {
    private final Database database;
    private final Journal journal;
    private final Clock clock;
    private final IssuerKeys keys;
    private final StatusLists lists;
    private final OwnTrust ownTrust;
    private final Records records;
    private final Offers offers;
    private final Endpoint endpoint;

    public ShopIssuer(IssuerKeys keys, Journal journal, TrustStore trust, Supplier<Settings> settings) {
        this.database = keys.database();
        this.journal = journal;
        this.clock = keys.clock();
        this.keys = keys;
        this.lists = new StatusLists(database, keys, trust, clock);
        this.ownTrust = new OwnTrust(lists, () -> settings.get().counter().takeAway());
        this.records = new Records(database, keys, settings);
        // Like the listener itself, this keeps the address that it started with.
        Metadata metadata = new Metadata(settings.get().listener(), settings);
        this.offers = new Offers(keys, journal, ownTrust, metadata);
        this.endpoint = new IssuerEndpoint(offers, lists, metadata, clock);
    }

    public IssuerKeys keys() {
        return keys;
    }

    public Records records() {
        return records;
    }

    public Offers offers() {
        return offers;
    }

    /** OpenID4VCI and the status lists, for the wallet listener. */
    public Endpoint endpoint() {
        return endpoint;
    }

    /** Brings the trust cache into step with the settings and the calendar. Cheap where nothing has changed. */
    public void refresh() {
        ownTrust.refresh();
    }

    /** What customers hold that has not expired, newest first. */
    public List<TakeAway> takeAways() {
        return database.read(sql -> new Ledger(sql).unexpired(clock.instant()));
    }

    /** Revokes the credentials that came of one check. False where they were revoked already. */
    public boolean revoke(String check, String by) {
        String id = check.strip().toLowerCase(Locale.ROOT);
        if (!database.read(sql -> new Ledger(sql).has(id))) {
            throw new Refusal(
                    "No credential came of the check %s; see `carded credential list`.".formatted(Text.quoted(check)));
        }
        return revoking(sql -> new Ledger(sql).revokeCheck(id), "of the check " + id, by) > 0;
    }

    /** Revokes all that rests on one cashier's word, open offers included. Returns the number of checks. */
    public int revokeAllOf(Member cashier, String by) {
        return revoking(sql -> new Ledger(sql).revokeStaff(cashier.name()), "from " + cashier.name(), by);
    }

    /**
     * Makes a new key. Records signed with older ones still verify, and what customers hold still passes, unless the
     * older keys are {@code compromised}: then they are no longer trusted, and all that was taken away is revoked.
     */
    public Known rotateKey(boolean compromised, String by) {
        Known key = database.write(sql -> {
            if (compromised) {
                sql.update("UPDATE issuer_key SET compromised = 1");
                new Ledger(sql).revokeAll();
            }
            Known added = keys.add();
            journal.action(by, compromised ? "issuer-key-compromised" : "issuer-key-rotated", "now " + added.did());
            return added;
        });
        refresh();
        lists.cache();
        database.change(sql -> ownTrust.tidy(sql, clock.instant()));
        return key;
    }

    /** The cached list changes in the same transaction, so a revocation counts from the next check in any process. */
    private int revoking(Database.Query<Integer> revocation, String which, String by) {
        refresh();
        return database.write(sql -> {
            int checks = revocation.run(sql);
            if (checks > 0) {
                journal.action(by, "credentials-revoked", which);
                lists.cache();
            }
            return checks;
        });
    }
}
