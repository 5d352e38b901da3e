package app.carded.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.storage.Sql;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.time.Instant;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Where the chain starts and stops. A hash chain alone cannot show that its newest rows are gone, or that it was
 * written anew; the seal, whose key is not in the database, does.
 *
 * @param baseSeq the last row before those that are kept, or 0
 * @param latestTime the latest time in any row since a manager last accepted the clock
 */
record ChainEnds(long baseSeq, String baseHash, long lastSeq, String lastHash, long latestTime) {
    static final ChainEnds EMPTY = new ChainEnds(0, "", 0, "", 0);

    /** The ends as stored, and whether their seal is the one that this key makes. */
    record Stored(ChainEnds ends, boolean genuine) {}

    static Stored read(Sql sql, byte[] key) throws SQLException {
        return sql.first("SELECT * FROM journal_ends", row -> {
                    ChainEnds ends = new ChainEnds(
                            row.getLong("base_seq"),
                            row.getString("base_hash"),
                            row.getLong("last_seq"),
                            row.getString("last_hash"),
                            row.getLong("latest_time"));
                    return new Stored(ends, Bytes.sameSecret(ends.seal(key), row.getString("seal")));
                })
                .orElse(new Stored(EMPTY, false));
    }

    ChainEnds after(Row row) {
        return new ChainEnds(
                baseSeq,
                baseHash,
                row.seq(),
                row.hash(),
                Math.max(latestTime, row.entry().time().toEpochMilli()));
    }

    Link base() {
        return new Link(baseSeq, baseHash);
    }

    ChainEnds startingAfter(Link base) {
        return new ChainEnds(base.seq(), base.hash(), lastSeq, lastHash, latestTime);
    }

    ChainEnds withLatestTime(Instant time) {
        return new ChainEnds(baseSeq, baseHash, lastSeq, lastHash, time.toEpochMilli());
    }

    /** A broken seal stays broken: the next check must not cover up for whoever broke it. */
    void write(Sql sql, byte[] key, boolean genuine) throws SQLException {
        sql.update(
                "INSERT OR REPLACE INTO journal_ends VALUES (1, ?, ?, ?, ?, ?, ?)",
                baseSeq,
                baseHash,
                lastSeq,
                lastHash,
                latestTime,
                genuine ? seal(key) : "");
    }

    private String seal(byte[] key) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return Bytes.hex(mac.doFinal(
                    (baseSeq + ":" + baseHash + ":" + lastSeq + ":" + lastHash + ":" + latestTime).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
