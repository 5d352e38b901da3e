package app.carded.settings;

import app.carded.input.Table;
import java.time.Duration;

/**
 * {@code [counter]}: the cashier's own checks.
 *
 * @param idleLock how long a member of staff stays signed in without doing anything
 * @param takeAway whether a customer who passed may take a credential into their wallet
 * @param validDays the least number of days that such a credential lasts
 * @param batchSize the most credentials that one offer gives
 */
public record CounterSettings(Duration idleLock, boolean takeAway, int validDays, int batchSize) {
    static CounterSettings read(Table table) {
        return new CounterSettings(
                Duration.ofMinutes(table.integer("idle_lock_minutes", 1, 480).orElse(5)),
                table.flag("take_away").orElse(false),
                table.integer("valid_days", 1, 365).orElse(90),
                table.integer("batch_size", 1, 50).orElse(10));
    }
}
