package app.carded.journal;

import app.carded.crypto.Bytes;
import java.time.Instant;

/** Rows for tests. */
public final class Entries {
    private Entries() {}

    public static Entry pass(Instant time) {
        return check(time, "alcohol", "ok", "es", "");
    }

    public static Entry refusal(Instant time) {
        return check(time, "tobacco", "under-age", "eudi", "");
    }

    public static Entry check(Instant time, String category, String reason, String method, String reference) {
        String outcome = switch (reason) {
            case "ok" -> "pass";
            case "timed-out" -> "expired";
            default -> "fail";
        };
        return new Entry(time, Entry.Kind.CHECK, Bytes.token(), category, outcome, reason, reference, method, "", "");
    }
}
