package app.carded.http;

import app.carded.check.Check;
import app.carded.check.Order;
import app.carded.input.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers which check each {@code Idempotency-Key} opened, so that a till's retry opens no second one. A key lasts a
 * little longer than its check: a till that reuses one for a later customer must not get the earlier customer's PASS.
 */
final class Idempotency {
    static final int MAX_KEYS = 10_000;
    static final int LONGEST_KEY = 255;

    private static final Duration LIFE = Check.LIFE.plusMinutes(1);

    private final Map<String, Opened> byKey = new LinkedHashMap<>();

    /** What is needed to answer a retry. */
    record Opened(Order order, String id, Instant expiresAt, long atNanos) {
        static Opened of(Check check) {
            return new Opened(check.order(), check.id(), check.expiresAt(), System.nanoTime());
        }
    }

    synchronized Opened once(String key, Supplier<Check> opener) {
        if (key.isEmpty() || key.length() > LONGEST_KEY) {
            throw new Refusal("An Idempotency-Key must have 1 to " + LONGEST_KEY + " characters.");
        }
        for (Iterator<Opened> oldest = byKey.values().iterator(); oldest.hasNext(); ) {
            if (System.nanoTime() - oldest.next().atNanos() < LIFE.toNanos() && byKey.size() < MAX_KEYS) {
                break;
            }
            oldest.remove();
        }
        return byKey.computeIfAbsent(key, unused -> Opened.of(opener.get()));
    }
}
