package app.carded.issuance;

import app.carded.crypto.Bytes;
import app.carded.input.Refusal;
import app.carded.storage.Sql;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;

/** The tables of what was taken away, within one transaction. */
record Ledger(Sql sql) {
    /** Room for a hundred thousand batches of ten, in a list that compresses to almost nothing. */
    static final int LIST_SIZE = 1 << 20;

    private static final int MOST_DRAWS = 200;

    /** A status list: the key that signs it, and the address that credentials name. */
    record ListId(int key, String address) {}

    /** False where this check has had its offer. */
    boolean offer(String check, ListId list, String staff, Instant now, Instant until) throws SQLException {
        return sql.update(
                        "INSERT OR IGNORE INTO take_away VALUES (?, ?, ?, ?, ?, ?, 0)",
                        check,
                        list.key(),
                        list.address(),
                        staff,
                        now,
                        until)
                == 1;
    }

    /** False where the manager revoked it while the offer was open. */
    boolean collect(String check, Instant until) throws SQLException {
        return sql.update("UPDATE take_away SET expires = ? WHERE check_id = ? AND NOT revoked", until, check) == 1;
    }

    /** Drawn at random, so that neighbours in the list are not neighbours in time or in one wallet. */
    int drawIndex(String check) throws SQLException {
        for (int draws = 0; draws < MOST_DRAWS; draws++) {
            int index = ByteBuffer.wrap(Bytes.random(Integer.BYTES)).getInt() & (LIST_SIZE - 1);
            if (sql.update("INSERT OR IGNORE INTO take_away_index VALUES (?, ?)", index, check) == 1) {
                return index;
            }
        }
        throw new Refusal("The status list is full; wait for credentials to expire, and lower counter.batch_size.");
    }

    List<TakeAway> unexpired(Instant now) throws SQLException {
        return sql.list(
                """
                SELECT check_id, staff, offered, expires, count(*), revoked
                FROM take_away JOIN take_away_index USING (check_id)
                WHERE expires > ? GROUP BY check_id ORDER BY offered DESC""",
                row -> new TakeAway(
                        row.getString(1),
                        row.getString(2),
                        Instant.ofEpochMilli(row.getLong(3)),
                        Instant.ofEpochMilli(row.getLong(4)),
                        row.getInt(5),
                        row.getBoolean(6)),
                now);
    }

    /** The lists that an unexpired credential or an open offer names. */
    List<ListId> lists(Instant now) throws SQLException {
        return sql.list(
                "SELECT DISTINCT key, list FROM take_away WHERE expires > ? ORDER BY key, list",
                row -> new ListId(row.getInt(1), row.getString(2)),
                now);
    }

    BitSet revoked(int key) throws SQLException {
        BitSet revoked = new BitSet(LIST_SIZE);
        sql.forEach(
                "SELECT idx FROM take_away JOIN take_away_index USING (check_id) WHERE revoked AND key = ?",
                row -> row.getInt(1),
                revoked::set,
                key);
        return revoked;
    }

    boolean has(String check) throws SQLException {
        return sql.first("SELECT 1 FROM take_away WHERE check_id = ?", row -> true, check)
                .isPresent();
    }

    int revokeCheck(String check) throws SQLException {
        return sql.update("UPDATE take_away SET revoked = 1 WHERE NOT revoked AND check_id = ?", check);
    }

    int revokeStaff(String staff) throws SQLException {
        return sql.update("UPDATE take_away SET revoked = 1 WHERE NOT revoked AND staff = ?", staff);
    }

    int revokeAll() throws SQLException {
        return sql.update("UPDATE take_away SET revoked = 1 WHERE NOT revoked");
    }

    /** Only what has both expired and left the journal, so that a clock that jumps ahead for a day un-revokes nothing. */
    void prune(Instant now) throws SQLException {
        sql.update(
                "DELETE FROM take_away WHERE expires < ?"
                        + " AND NOT EXISTS (SELECT 1 FROM journal WHERE journal.check_id = take_away.check_id)",
                now);
    }
}
