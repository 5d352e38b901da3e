package app.carded.manage.doctor;

import app.carded.check.Shop;
import app.carded.check.TillToken;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.issuance.IssuerKeys;
import app.carded.storage.Home;
import app.carded.storage.StorageFailure;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Whether the home can keep records, and whether what it keeps is whole. */
record Records(Shop shop) {
    private static final long FULL_MIB = 1;
    private static final long LOW_MIB = 200;

    List<Finding> disk() {
        Home home = shop.home();
        String database = InputFile.nameOf(home.database());
        if (!Files.isWritable(home.root()) || !Files.isWritable(home.database())) {
            return List.of(Topic.DISK.stop(
                    "The database " + database + " cannot be written; check its permissions and the disk."));
        }
        boolean whole = shop.database()
                .read(sql -> sql.first("PRAGMA quick_check(1)", row -> row.getString(1)))
                .equals(Optional.of("ok"));
        return List.of(
                whole
                        ? space(home.root().toFile().getUsableSpace() / InputFile.MIB)
                        : Topic.DISK.stop("The database " + database + " is damaged; restore a backup."));
    }

    static Finding space(long freeMib) {
        if (freeMib < FULL_MIB) {
            return Topic.DISK.stop("The disk is full, so checks cannot be recorded; free some space.");
        }
        return freeMib < LOW_MIB
                ? Topic.DISK.warning("Only " + freeMib + " MiB of the disk are free; free some space.")
                : Topic.DISK.ok("The database is whole, and " + freeMib + " MiB of the disk are free.");
    }

    /** Checks are still recorded in an altered journal, so that is no stop. */
    List<Finding> journal() {
        try {
            return List.of(Topic.JOURNAL.ok(
                    "The journal is unaltered (rows: " + shop.journal().verify() + ")."));
        } catch (StorageFailure failure) {
            throw failure;
        } catch (Refusal altered) {
            return List.of(Topic.JOURNAL.warning(altered.sentence()));
        }
    }

    List<Finding> keys() {
        List<Finding> findings = new ArrayList<>();
        try {
            new TillToken(shop.home()).value();
        } catch (Refusal unreadable) {
            findings.add(Topic.KEYS.warning("Tills are locked out: " + unreadable.sentence()));
        }
        IssuerKeys issuer = new IssuerKeys(shop.home(), shop.database(), shop.clock());
        if (!issuer.all().isEmpty()) {
            issuer.requireUsable();
        }
        return findings.isEmpty()
                ? List.of(Topic.KEYS.ok("The shop's keys and the tills' token are usable."))
                : findings;
    }
}
