package app.carded.issuance;

import app.carded.input.Refusal;
import app.carded.issuance.Ledger.ListId;
import app.carded.journal.Journal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** Opens offers, and issues their credentials. Offers live in memory alone, so a restart ends them. */
public final class Offers {
    private final IssuerKeys keys;
    private final Journal journal;
    private final OwnTrust ownTrust;
    private final Metadata metadata;
    private final List<Offer> recent = new CopyOnWriteArrayList<>();

    Offers(IssuerKeys keys, Journal journal, OwnTrust ownTrust, Metadata metadata) {
        this.keys = keys;
        this.journal = journal;
        this.ownTrust = ownTrust;
        this.metadata = metadata;
    }

    public boolean areOn() {
        return metadata.counter().takeAway();
    }

    /** Offers what a member of staff found in a check that passed. A check has one offer. */
    public Offer open(String check, String staff, Finding finding) {
        if (!areOn()) {
            throw new Refusal("Customers cannot take a credential away; a manager can set counter.take_away = true.");
        }
        Instant now = keys.clock().instant();
        ListId list = keys.database().write(sql -> {
            int key = keys.current().number();
            ListId current = new ListId(key, metadata.statusList(key));
            if (!new Ledger(sql).offer(check, current, staff, now, now.plus(Offer.LIFE))) {
                throw new Refusal("This check has had its offer; check the customer again for another.");
            }
            return current;
        });
        ownTrust.refresh();
        Offer offer = new Offer(new Offer.Basis(check, staff, finding, list), metadata, keys.clock());
        recent.removeIf(older -> older.remaining().isZero());
        recent.add(offer);
        return offer;
    }

    Optional<Offer> find(Predicate<Offer> wanted) {
        return recent.stream().filter(wanted).findFirst();
    }

    /** One credential for each holder DID, or none where the offer has ended. Neither they nor the DIDs are kept. */
    List<String> issue(Offer offer, List<String> holders) {
        return offer.collect(() -> keys.database().write(sql -> issue(new Ledger(sql), offer.basis(), holders)));
    }

    private List<String> issue(Ledger ledger, Offer.Basis basis, List<String> holders) throws SQLException {
        Validity validity =
                Validity.rounded(keys.clock().instant(), metadata.counter().validDays());
        if (!ledger.collect(basis.check(), validity.until())) {
            return List.of();
        }
        ProofOfAge writer =
                new ProofOfAge(keys.signer(keys.numbered(basis.list().key()).orElseThrow()), metadata.shop());
        List<String> credentials = new ArrayList<>();
        for (String holder : holders) {
            credentials.add(writer.forHolder(
                    holder, basis.finding(), validity, basis.list().address(), ledger.drawIndex(basis.check())));
        }
        journal.action(basis.staff(), "credentials-issued", holders.size() + " for the check " + basis.check());
        return credentials;
    }
}
