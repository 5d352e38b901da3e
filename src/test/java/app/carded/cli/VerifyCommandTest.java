package app.carded.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Json;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    private static final Path SAMPLES = Path.of("fixtures/evidence");
    private static final Path ADULT = SAMPLES.resolve("adult.txt");
    private static final String AT = "2026-06-15T10:00:00Z";

    @TempDir
    private static Path folder;

    private static Home home;

    @BeforeAll
    static void trustTheSamples() {
        home = TestKiosk.newHome(folder.resolve("home"), "es");
        Cli.on(home, "trust", "add-signer", SAMPLES.resolve("seal.pem")).succeeded();
        Cli.on(home, "trust", "import", SAMPLES.resolve("issuers.jws")).succeeded();
    }

    private static Cli verify(Path answer, String... options) {
        return Cli.on(
                home,
                Stream.concat(
                                Stream.of("verify", answer, "--request", SAMPLES.resolve("request.json")),
                                Stream.of(options))
                        .toArray());
    }

    @Test
    void each_sample_gives_the_result_that_its_readme_lists_and_nothing_is_recorded() throws IOException {
        List<MatchResult> rows = Pattern.compile("\\| `(.+)` \\| `(.+)` \\|")
                .matcher(Files.readString(SAMPLES.resolve("README.md")))
                .results()
                .toList();
        assertThat(rows).hasSize(5).allSatisfy(row -> {
            Cli run = verify(SAMPLES.resolve(row.group(1)), "--at", AT, "--category", "alcohol");
            assertThat(run.lastLine()).isEqualTo(row.group(2));
            assertThat(run.status()).isEqualTo(row.group(2).equals("PASS") ? 0 : 1);
        });
        assertThat(Json.parse(
                        Cli.on(home, "journal", "export", "--format", "json").out(), "The export"))
                .isEmpty();
    }

    @Test
    void the_same_answer_fails_later_and_at_21() {
        assertThat(verify(ADULT, "--at", "2026-06-15T12:03:00+02:00", "--minimum-age", "18")
                        .lastLine())
                .isEqualTo("FAIL evidence-expired");
        assertThat(verify(ADULT, "--at", AT, "--minimum-age", "21").lastLine()).isEqualTo("FAIL wrong-type");
    }

    @Test
    void an_answer_reads_the_same_wrapped_and_as_utf_16() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("saved.txt"), Files.readString(ADULT).replaceAll("(.{72})", "$1\r\n"), UTF_16);
        assertThat(verify(saved, "--at", AT, "--category", "Alcohol").lastLine())
                .isEqualTo("PASS");
    }

    @Test
    void an_answer_that_cannot_be_read_fails_with_its_cause() throws IOException {
        Cli run = verify(
                Files.writeString(
                        folder.resolve("cut.txt"), Files.readString(ADULT).substring(0, 300)),
                "--at",
                AT,
                "--category",
                "alcohol");
        assertThat(run.lastLine()).isEqualTo("FAIL malformed");
        assertThat(run.err()).contains("cut off");
    }

    @Test
    void wrong_usage_is_one_sentence_and_exit_status_2() {
        assertThat(List.of(
                        verify(ADULT),
                        verify(ADULT, "--category", "beer"),
                        verify(ADULT, "--category", "alcohol", "--minimum-age", "18"),
                        verify(ADULT, "--at", "noon", "--minimum-age", "18"),
                        Cli.run("frobnicate"),
                        Cli.on(new Home(folder.resolve("none")), "serve")))
                .allSatisfy(run -> {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).hasLineCount(1).doesNotContain("Exception");
                });
    }
}
