package app.carded.check;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.practice.Holder;
import app.carded.practice.W3cIssuer;
import app.carded.testing.Client;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The docs' own examples of a new country, credential type and schema, copied into a running kiosk. */
class OwnFilesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```\\w+\n(?:#|//) (kiosk-config/\\S+)\n(.*?)```");
    private static final String PRESET = "kiosk-config/presets/xx.toml";
    private static final String DEFINITION = "kiosk-config/credentials/student-card.toml";

    private final TestClock clock = new TestClock(Instant.parse("2026-06-15T12:00:00Z"));
    private final W3cIssuer issuer = new W3cIssuer();
    private TestKiosk kiosk;

    @BeforeEach
    void follow_the_docs(@TempDir Path folder) {
        kiosk = TestKiosk.start(folder, "es", clock);
        for (String page : List.of("rules.md", "schemas.md")) {
            String text = InputFile.text(Path.of("docs", page), InputFile.MIB);
            for (MatchResult example : EXAMPLE.matcher(text).results().toList()) {
                kiosk.home().write(kiosk.home().file(example.group(1)), example.group(2));
            }
        }
        kiosk.set("store.preset", "xx");
        kiosk.shop().trust().addIssuer(Json.bytes(issuer.document()), "did.json", List.of("StudentCard", "ClubCard"));
    }

    @AfterEach
    void stop() {
        kiosk.close();
    }

    @Test
    void a_new_type_is_judged_by_a_new_countrys_age_from_the_next_check() {
        assertThat(student("2007-06-15")).isEqualTo("ok");
        assertThat(student("2007-06-16")).isEqualTo("under-age");
        assertThat(kiosk.client().open("alcohol").links()).containsKey("w3c").doesNotContainKey("es");
    }

    @Test
    void a_new_schema_carries_a_new_type() {
        ObjectNode subject = Json.object();
        subject.putObject("member").put("birthdate", days("2000-01-01"));
        assertThat(show("ClubCard", subject)).isNotEqualTo("ok");

        kiosk.home().write(kiosk.home().file("kiosk-config/credentials/club.toml"), """
                type = "ClubCard"
                format = "w3c"
                under = ["credentialSubject"]
                schema = "club_card"
                holder = "member"
                """);
        assertThat(show("ClubCard", subject)).isEqualTo("ok");
    }

    @Test
    void wrong_files_are_named_and_the_last_good_ones_stay_in_force_even_after_a_restart() {
        assertThat(kiosk.shop().rulebook().problems()).isEmpty();
        edit(PRESET, "age = 19", "age = \"sixteen\"");
        edit(DEFINITION, "since_1870", "since_1970");
        kiosk.close();
        kiosk = TestKiosk.start(kiosk.home(), Clocks.of(clock));

        assertThat(String.join("\n", kiosk.kiosk().health().warnings()))
                .contains(
                        PRESET + " line 9: categories.alcohol.age must be",
                        DEFINITION + " line 11: claims.encoding is wrong");
        assertThat(student("2007-06-15")).isEqualTo("ok");
        assertThat(student("2007-06-16")).isEqualTo("under-age");
    }

    private void edit(String name, String from, String to) {
        Path file = kiosk.home().file(name);
        kiosk.home().write(file, InputFile.text(file, InputFile.MIB).replace(from, to));
    }

    private String student(String born) {
        ObjectNode subject = Json.object().put("university", "Example");
        subject.putObject("student").put("born", days(born));
        return show("StudentCard", subject);
    }

    private String show(String type, ObjectNode subject) {
        Client.Opened check = kiosk.client().open("alcohol");
        JsonNode request = Client.json(kiosk.client().get(check.parameter("w3c", "request_uri")));
        Holder holder = Holder.fresh();
        String credential = issuer.credential(type, subject, holder, clock.instant());
        kiosk.client()
                .postForm(request.path("response_uri").asString(), holder.form(request, credential, clock.instant()));
        return kiosk.reason(check);
    }

    private static long days(String date) {
        return ChronoUnit.DAYS.between(LocalDate.of(1870, 1, 1), LocalDate.parse(date));
    }
}
