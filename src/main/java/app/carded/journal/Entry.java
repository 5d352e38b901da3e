package app.carded.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.input.Text;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/**
 * One row of the journal. A field that does not apply is empty.
 *
 * @param reason a check's reason code, or the name of a manager's action
 * @param reference the till's own text
 * @param method the wallet profile, or the kind of in-person check
 */
public record Entry(
        Instant time,
        Kind kind,
        String check,
        String category,
        String outcome,
        String reason,
        String reference,
        String method,
        String staff,
        String note) {

    /** What a row records. */
    public enum Kind {
        CHECK,
        ACTION;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Entry action(Instant time, String staff, String action, String detail) {
        return new Entry(time, Kind.ACTION, "", "", "", action, "", "", staff, Text.printable(detail));
    }

    /** SHA-256 over the previous row's hash and each field, every one preceded by its length in bytes and a colon. */
    String hash(long seq, String previous) {
        StringBuilder text = new StringBuilder();
        for (String field : List.of(
                previous,
                Long.toString(seq),
                Long.toString(time.toEpochMilli()),
                kind.code(),
                check,
                category,
                outcome,
                reason,
                reference,
                method,
                staff,
                note)) {
            text.append(field.getBytes(UTF_8).length).append(':').append(field);
        }
        return Bytes.hex(Bytes.sha256(text.toString().getBytes(UTF_8)));
    }
}
