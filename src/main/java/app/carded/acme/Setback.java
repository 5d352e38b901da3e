package app.carded.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.settings.Settings;
import app.carded.storage.Home;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * The attempts that have failed in a row. It is kept in the home, so that a restart does not ask the CA again at once.
 *
 * @param settings a digest of the settings that failed, since changed ones deserve a new attempt
 * @param problem empty while the first attempt is under way
 */
record Setback(String settings, int failures, Instant retryAt, String problem) {
    private static final String FILE = "tls/acme-setback.json";
    private static final Duration FIRST_PAUSE = Duration.ofMinutes(15);
    private static final int MOST_DOUBLINGS = 5;
    /** A pause beyond this comes from a clock that was wrong, or a CA that is. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(8);

    static Setback after(Optional<Setback> earlier, Settings settings, Instant now) {
        int failures = earlier.map(Setback::failures).orElse(0);
        Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(failures, MOST_DOUBLINGS));
        return new Setback(
                digest(settings),
                failures + 1,
                now.plus(pause),
                earlier.map(Setback::problem).orElse(""));
    }

    /** With the cause, and the time before which the CA asked not to be called. */
    Setback because(String cause, Optional<Instant> asked) {
        Instant latest = retryAt.plus(LONGEST_PAUSE).minus(Duration.ofDays(1));
        Instant retry = asked.filter(retryAt::isBefore).orElse(retryAt);
        return new Setback(settings, failures, retry.isAfter(latest) ? latest : retry, cause);
    }

    static Optional<Setback> read(Home home, Settings settings, Instant now) {
        try {
            JsonNode kept = Json.parse(InputFile.bytes(home.file(FILE), 16 * InputFile.KIB), FILE);
            return Optional.of(new Setback(
                            Json.string(kept, "settings").orElse(""),
                            Math.max(0, kept.path("failures").intValue(0)),
                            Instant.parse(Json.string(kept, "retryAt").orElse("")),
                            Json.string(kept, "problem").orElse("")))
                    .filter(setback -> setback.settings.equals(digest(settings)))
                    .filter(setback -> setback.retryAt.isBefore(now.plus(LONGEST_PAUSE)));
        } catch (Refusal | DateTimeParseException noneOrDamaged) {
            return Optional.empty();
        }
    }

    void write(Home home) {
        home.writePrivate(
                home.file(FILE),
                Json.bytes(Json.object()
                        .put("settings", settings)
                        .put("failures", failures)
                        .put("retryAt", retryAt.toString())
                        .put("problem", problem)));
    }

    static void clear(Home home) {
        home.writePrivate(home.file(FILE), "{}");
    }

    private static String digest(Settings settings) {
        ListenerSettings listener = settings.listener();
        String all = settings.acme() + " " + listener.host() + " " + listener.certificate();
        return Bytes.hex(Bytes.sha256(all.getBytes(UTF_8)));
    }
}
