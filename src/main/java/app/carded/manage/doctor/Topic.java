package app.carded.manage.doctor;

import java.util.Locale;

/** What a finding is about, in the order that they are shown. A screen has its own title for each. */
public enum Topic {
    SETTINGS,
    NAME,
    PORT,
    CERTIFICATE,
    /** Which way phones can reach the kiosk. */
    ROUTE,
    CLOCK,
    LISTS,
    REGISTRATION,
    /** The camera and a serial scanner. */
    CAMERA,
    DISK,
    JOURNAL,
    /** The shop's own issuer key and the tills' token. */
    KEYS,
    CRYPTO,
    /** Any further warning, such as a running kiosk's failing background work. */
    OTHER;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    Finding ok(String sentence) {
        return new Finding(this, Level.OK, sentence);
    }

    Finding note(String sentence) {
        return new Finding(this, Level.NOTE, sentence);
    }

    Finding warning(String sentence) {
        return new Finding(this, Level.WARNING, sentence);
    }

    Finding stop(String sentence) {
        return new Finding(this, Level.STOP, sentence);
    }
}
