package app.carded.journal;

import app.carded.storage.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Removes the journal's oldest rows. A clock that has jumped ahead looks like a long pause between two rows, so a pause
 * counts for {@link #LONGEST_PAUSE} at most: a jump of ten years costs four days of the oldest rows, not all of them.
 */
public record Retention(Database database, Journal journal) {
    static final Duration LONGEST_PAUSE = Duration.ofDays(4);

    /** Few enough that a check which waits for the transaction does not notice. */
    private static final int BATCH = 500;

    /** The moment at which the journal's own rows show {@code age} to have begun, if they reach so far back. */
    public Optional<Instant> livedThrough(Duration age, Instant now) {
        return database.read(sql -> {
            Instant at = now;
            for (Duration owed = age; ; ) {
                Optional<Instant> earlier = sql.first(
                        "SELECT time FROM journal WHERE time <= ? ORDER BY time DESC",
                        row -> Instant.ofEpochMilli(row.getLong(1)),
                        at.minus(Duration.ofHours(6)));
                if (earlier.isEmpty()) {
                    return Optional.empty();
                }
                Duration pause = Collections.min(List.of(Duration.between(earlier.get(), at), LONGEST_PAUSE));
                if (pause.compareTo(owed) >= 0) {
                    return Optional.of(at.minus(owed));
                }
                owed = owed.minus(pause);
                at = earlier.get();
            }
        });
    }

    /**
     * Removes the rows before the first that is within {@code kept}, but none after {@code lastAllowed}. A row dated
     * in the future goes with those around it. Refuses an altered journal, whose rows are evidence.
     */
    public long prune(Span kept, long lastAllowed, String staff) {
        long base = journal.base().seq();
        long last = Math.min(lastAllowed, lastBefore(kept));
        if (last <= base) {
            return 0;
        }
        journal.verify();
        journal.action(staff, "journal-pruned", "rows %d to %d, from before %s".formatted(base + 1, last, kept.from()));
        long removed = 0;
        for (int batch = BATCH; batch == BATCH && !Thread.currentThread().isInterrupted(); removed += batch) {
            batch = journal.dropOldest(last, BATCH);
            // Neither Java's lock nor SQLite's is fair, so waiting checks are given their turn.
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
        return removed;
    }

    private long lastBefore(Span kept) {
        // Where no row is within the span, the journal ends before it, or has only rows from a wrong clock after it.
        return database.read(sql -> {
            Optional<Long> beforeFirstKept = sql.first(
                    "SELECT seq - 1 FROM journal NOT INDEXED WHERE time >= ? AND time < ? ORDER BY seq",
                    row -> row.getLong(1),
                    kept.from(),
                    kept.until());
            return beforeFirstKept.isPresent()
                    ? beforeFirstKept.get()
                    : sql.first("SELECT max(seq) FROM journal WHERE time < ?", row -> row.getLong(1), kept.from())
                            .orElse(0L);
        });
    }
}
