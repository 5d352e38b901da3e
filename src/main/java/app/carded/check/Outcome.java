package app.carded.check;

import java.util.Locale;

/** All that the screen and the till ever learn about a check. */
public enum Outcome {
    PENDING,
    PASS,
    FAIL,
    EXPIRED,
    CANCELLED;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Outcome ofCode(String code) {
        return valueOf(code.toUpperCase(Locale.ROOT));
    }
}
