package app.carded.staff;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/** A member's row. */
record Account(Member member, String pinHash, int wrongTries, Instant lastTry) {
    private static final int FREE_TRIES = 2;
    private static final Duration FIRST_DELAY = Duration.ofSeconds(5);
    private static final Duration LONGEST_DELAY = Duration.ofHours(1);

    static Account read(ResultSet row) throws SQLException {
        Role role = Role.valueOf(row.getString("role").toUpperCase(Locale.ROOT));
        return new Account(
                new Member(row.getString("name"), role, row.getBoolean("active")),
                row.getString("pin_hash"),
                row.getInt("wrong_tries"),
                Instant.ofEpochMilli(row.getLong("last_try")));
    }

    /** Names that differ in letter case, or in how an accent is encoded, are one name. */
    static String fold(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Two slips cost nothing. From the third on, the delay doubles. */
    static Duration delayAfter(int wrongTries) {
        if (wrongTries <= FREE_TRIES) {
            return Duration.ZERO;
        }
        Duration doubled = FIRST_DELAY.multipliedBy(1L << Math.min(wrongTries - FREE_TRIES - 1, 20));
        return doubled.compareTo(LONGEST_DELAY) < 0 ? doubled : LONGEST_DELAY;
    }

    Duration remainingDelay(Instant now) {
        Duration elapsed = now.isBefore(lastTry) ? Duration.ZERO : Duration.between(lastTry, now);
        Duration remaining = delayAfter(wrongTries).minus(elapsed);
        return remaining.isNegative() ? Duration.ZERO : remaining;
    }

    @Override
    public String toString() {
        return member.toString();
    }
}
