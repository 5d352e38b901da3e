package app.carded.issuance;

import app.carded.crypto.Dids;
import app.carded.crypto.KeyType;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.storage.Database;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The shop's issuer keys. The newest signs; an older one is known by its DID for ever, so its records still verify. */
public record IssuerKeys(Home home, Database database, Clock clock) {
    public static final String FOLDER = "issuer";

    /** The public side of one key. */
    public record Known(int number, String did, Instant made, boolean compromised) {}

    /** Oldest first. */
    public List<Known> all() {
        return database.read(sql -> sql.list(
                "SELECT * FROM issuer_key ORDER BY number",
                row -> new Known(
                        row.getInt("number"),
                        row.getString("did"),
                        Instant.ofEpochMilli(row.getLong("made")),
                        row.getBoolean("compromised"))));
    }

    /** The key that signs now. A home that has none gets its first. */
    public Known current() {
        return newest().orElseGet(() -> database.write(sql -> newest().orElseGet(this::add)));
    }

    /** Refuses, with the remedy, where the current key cannot sign. */
    public void requireUsable() {
        signer(current());
    }

    /** The file comes first: one left by a transaction that failed is simply written over. */
    Known add() {
        return database.write(sql -> {
            SigningKey key = SigningKey.generate(KeyType.P256);
            Known known = new Known(all().size() + 1, Dids.didKey(key.verifyingKey()), clock.instant(), false);
            home.writePrivate(file(known), Pem.write(key));
            sql.update(
                    "INSERT INTO issuer_key (number, did, made) VALUES (?, ?, ?)",
                    known.number(),
                    known.did(),
                    known.made());
            return known;
        });
    }

    Optional<Known> numbered(int number) {
        return all().stream().filter(known -> known.number() == number).findFirst();
    }

    boolean canSign(Known known) {
        try {
            signer(known);
            return true;
        } catch (Refusal missingOrDamaged) {
            return false;
        }
    }

    Signer signer(Known known) {
        try {
            SigningKey key = Pem.readKey(file(known), "");
            if (Dids.didKey(key.verifyingKey()).equals(known.did())) {
                return new Signer(known.did(), key);
            }
        } catch (Refusal unreadable) {
            throw new Refusal(unusable(known), unreadable);
        }
        throw new Refusal(unusable(known));
    }

    /** Destroys the private half of a key that has nothing left to sign. */
    void destroy(Known known) {
        try {
            Files.deleteIfExists(file(known));
        } catch (IOException e) {
            throw new Refusal(InputFile.nameOf(file(known)) + " cannot be deleted; check its folder's permissions.", e);
        }
    }

    private Optional<Known> newest() {
        return all().stream().reduce((older, newer) -> newer);
    }

    private Path file(Known known) {
        return home.file(FOLDER).resolve(known.number() + ".key");
    }

    private String unusable(Known known) {
        return "The issuer key %s is missing or damaged; restore it, or run `carded credential rotate-key`."
                .formatted(InputFile.nameOf(file(known)));
    }
}
