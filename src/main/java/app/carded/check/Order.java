package app.carded.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.input.Refusal;

/**
 * A cashier's or a till's wish for a check.
 *
 * @param reference the till's own text, or empty
 * @param announced whether a till opened it and wants the window to show it
 */
public record Order(Sale sale, String reference, boolean announced) {
    public static final int LONGEST_REFERENCE = 256;

    public Order {
        if (reference.length() > LONGEST_REFERENCE) {
            throw new Refusal("A reference may have at most " + LONGEST_REFERENCE + " characters.");
        }
        // Half a surrogate pair would be stored as something else, and break the journal's hash.
        if (!UTF_8.newEncoder().canEncode(reference) || reference.indexOf('\0') >= 0) {
            throw new Refusal("A reference must be Unicode text without NUL.");
        }
    }

    /** A tap in the window. */
    public static Order of(Sale sale) {
        return new Order(sale, "", false);
    }
}
