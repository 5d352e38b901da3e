package app.carded.manage.doctor;

import java.util.Locale;

/** How much a finding matters, least first. */
public enum Level {
    OK,
    /** Worth knowing, and no fault. */
    NOTE,
    /** Needs the manager, but checks go on. */
    WARNING,
    /** Would stop a check today. */
    STOP;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
