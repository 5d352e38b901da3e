package app.carded.check.bundle;

import app.carded.crypto.Dids;
import app.carded.crypto.Jws;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.storage.Database;
import app.carded.trust.Change;
import app.carded.trust.IssuerFile;
import app.carded.trust.Pin;
import app.carded.trust.TrustStore;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tools.jackson.databind.node.ObjectNode;

/**
 * A lane's dealings with head office. Each is one transaction with its row in the journal.
 *
 * @param trial refuses rules that this lane could not load
 */
public record HeadOffice(
        Database database, TrustStore trust, Journal journal, Consumer<BundleRules> trial, Clock clock) {
    public static final String ORIGIN = "head office";

    /** Pins head office's key. Under a new key versions start afresh, and the last bundle counts until the next. */
    public void join(String did, String staff) {
        String key = keyIn(did);
        database.change(sql -> {
            sql.update("""
                    INSERT INTO head_office VALUES (1, ?, 0, '', '')
                    ON CONFLICT DO UPDATE SET key = excluded.key, version = 0 WHERE key <> excluded.key""", key);
            trust.remotes().refetchAll();
            journal.action(staff, "chain-joined", key);
        });
    }

    /** One spelling of the key, so that pinning it again does not count as a new one. */
    public static String keyIn(String did) {
        try {
            return Dids.didKey(Dids.keyOf(did.strip()));
        } catch (Refusal wrong) {
            throw new Refusal(
                    Text.quoted(did) + " is no key; copy the whole line that `carded chain key` prints.", wrong);
        }
    }

    /** Drops the key, and every rule, signer and issuer that came from head office. */
    public void leave(String staff) {
        database.change(sql -> {
            if (sql.update("DELETE FROM head_office") == 0) {
                throw new Refusal("This lane has no head office; `carded chain join` gives it one.");
            }
            trust.replaceOrigin(ORIGIN, List.of(), IssuerFile.NONE);
            journal.action(staff, "chain-left", "");
        });
    }

    /** Takes a bundle whole, or refuses it and changes nothing. Empty where the content is no bundle. */
    public Optional<Change> take(byte[] content, String name) {
        return Bundle.recognise(content, name).map(token -> {
            Bundle bundle = new Bundle(verified(token, name));
            return isNew(bundle, name)
                    ? apply(token, bundle, name)
                    : change("Head office's bundle %d is in force already.".formatted(bundle.version()));
        });
    }

    private Change apply(Jws token, Bundle bundle, String name) {
        BundleRules rules = bundle.rules();
        try {
            trial.accept(rules);
        } catch (Refusal wrong) {
            throw new Refusal(name + " does not fit this lane, so none of it was taken: " + wrong.sentence(), wrong);
        }
        List<Pin> signers = bundle.signers();
        IssuerFile issuers = bundle.issuers(clock.instant());
        return database.write(sql -> {
            // Again, now that no other process can change the key or take a newer bundle.
            verified(token, name);
            isNew(bundle, name);
            sql.update(
                    "UPDATE head_office SET version = ?, digest = ?, rules = ?",
                    bundle.version(),
                    bundle.digest(),
                    rules.json().toString());
            Change trusted = trust.replaceOrigin(ORIGIN, signers, issuers);
            journal.action(ORIGIN, "bundle-taken", "version " + bundle.version() + " from " + name);
            return new Change(
                    trusted.time(),
                    "Took head office's bundle %d.".formatted(bundle.version()),
                    trusted.added(),
                    trusted.removed());
        });
    }

    private ObjectNode verified(Jws token, String name) {
        if (!token.isSignedBy(Dids.keyOf(membership(name).key()))) {
            throw new Refusal(
                    name + " is damaged, or not signed by this lane's head office; ask head office for it again.");
        }
        return token.claims();
    }

    /** Refuses an older bundle, and another one under the current number. */
    private boolean isNew(Bundle bundle, String name) {
        Membership current = membership(name);
        int version = bundle.version();
        if (version < current.version()) {
            throw new Refusal("%s is version %d, older than version %d in force; use head office's latest bundle."
                    .formatted(name, version, current.version()));
        }
        if (version == current.version() && !bundle.digest().equals(current.digest())) {
            throw new Refusal("%s differs from the version %d in force; head office must give it a higher version."
                    .formatted(name, version));
        }
        return version > current.version();
    }

    private Membership membership(String name) {
        return Membership.read(database)
                .orElseThrow(() -> new Refusal(
                        name + " is a head office's bundle; first pin that office's key with `carded chain join`."));
    }

    private Change change(String summary) {
        return new Change(clock.instant(), summary, List.of(), List.of());
    }
}
