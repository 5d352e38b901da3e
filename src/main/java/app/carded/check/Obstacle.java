package app.carded.check;

import java.util.Locale;

/** Why the kiosk cannot check. The window has its own words for each, in the shop's language. */
public enum Obstacle {
    OUTSIDE_HOURS("These goods may not be sold at this hour."),
    CLOCK_BEHIND(
            "The clock is more than five minutes behind the journal's last row; set it right, or run `carded clock accept` if it is."),
    CANNOT_RECORD("The journal cannot be written; check the disk's free space and permissions."),
    TOO_MANY_CHECKS("The limit of open checks is reached; wait for some to end, or raise listener.max_open_checks."),

    // These two stop wallets only: a check still opens, and the cashier can close it in person.
    LISTENER_DOWN("The wallet listener is not running; free its port, or change listener.port."),
    NOBODY_TRUSTED("No issuer is trusted, or every list is stale; import a current list or run `carded trust sync`.");

    private final String sentence;

    Obstacle(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
