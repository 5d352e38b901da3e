package app.carded.wallet.probe;

import app.carded.crypto.Bytes;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.storage.Home;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/**
 * One "test with your phone": an unguessable address that lives for ten minutes. It is kept in the home, so that a
 * command can start one for a kiosk in another process. A new test ends the one before.
 */
public record PhoneTest(Home home, String token, Instant expiresAt) {
    public static final Duration LIFE = Duration.ofMinutes(10);
    static final String PREFIX = "/test/";
    private static final String OPEN = "phone-test";
    private static final String SEEN = "phone-test.seen";

    public static PhoneTest start(Home home, Clock clock) {
        PhoneTest test = new PhoneTest(home, Bytes.token(), clock.instant().plus(LIFE));
        home.writePrivate(home.file(OPEN), test.token + " " + test.expiresAt);
        return test;
    }

    /** What the QR holds. */
    public String url(ListenerSettings listener) {
        return listener.url(PREFIX + token);
    }

    /** Whether a phone has opened it. Cheap enough to ask twice a second. */
    public boolean wasOpened() {
        return read(home, SEEN).equals(token);
    }

    /** The open test with this token. A clock that was set back does not lengthen its life. */
    static Optional<PhoneTest> find(Home home, String token, Instant now) {
        String line = read(home, OPEN);
        int space = line.indexOf(' ');
        if (space < 1 || !Bytes.sameSecret(token, line.substring(0, space))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Instant.parse(line.substring(space + 1)))
                    .filter(end -> now.isBefore(end) && !now.plus(LIFE).isBefore(end))
                    .map(end -> new PhoneTest(home, token, end));
        } catch (DateTimeParseException damaged) {
            return Optional.empty();
        }
    }

    void markOpened() {
        if (!wasOpened()) {
            home.writePrivate(home.file(SEEN), token);
        }
    }

    private static String read(Home home, String file) {
        try {
            return InputFile.text(home.file(file), InputFile.KIB);
        } catch (Refusal none) {
            return "";
        }
    }
}
