package app.carded.check.bundle;

import app.carded.input.Json;
import app.carded.storage.Database;
import java.util.Optional;

/**
 * A lane's place under a head office.
 *
 * @param key head office's pinned {@code did:key}
 * @param version of the latest bundle under that key, or 0
 * @param digest of the bundle in force, or empty
 */
public record Membership(String key, int version, String digest) {

    /** Empty for a shop on its own. Cheap enough for every check. */
    public static Optional<Membership> read(Database database) {
        return database.read(sql -> sql.first(
                "SELECT key, version, digest FROM head_office",
                row -> new Membership(row.getString(1), row.getInt(2), row.getString(3))));
    }

    /** What head office has laid down for this lane. */
    public static Optional<BundleRules> rules(Database database) {
        return database.read(
                        sql -> sql.first("SELECT rules FROM head_office WHERE rules <> ''", row -> row.getString(1)))
                .map(json -> BundleRules.read(Json.parse(json, "Head office's bundle")));
    }
}
