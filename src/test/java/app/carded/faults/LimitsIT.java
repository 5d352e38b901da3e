package app.carded.faults;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.testing.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Files past their limits, given to the jar with a 128 MB heap. The short form takes the three that would swell most. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class LimitsIT {

    @Test
    void a_file_past_its_limit_is_refused_in_one_sentence_and_changes_nothing(@TempDir Path folder) throws Exception {
        Stage stage = new Stage(folder);
        List<Excess.File> files = Excess.files(stage.trustNewIssuer());
        String before = Cli.on(stage.home(), "trust", "list").out();

        for (Excess.File file : files.subList(0, Length.of(3, files.size()))) {
            Cli run = file.giveTo(stage.smallJar(), file.write(folder));

            System.out.print(file.name() + ": " + run.err());
            assertThat(run.status()).as(file.name()).isEqualTo(1);
            assertThat(run.err())
                    .as(file.name())
                    .contains(file.refusal())
                    .doesNotContain("unexpected", "Error")
                    .hasLineCount(1);
        }
        assertThat(Cli.on(stage.home(), "trust", "list").out()).isEqualTo(before);
    }

    @Test
    void settings_past_their_limits_are_refused_in_one_sentence(@TempDir Path folder) throws Exception {
        Stage stage = new Stage(folder);

        for (String settings :
                Excess.settings().values().stream().limit(Length.of(1, 3)).toList()) {
            Files.writeString(stage.home().settings(), settings);
            Cli run = stage.smallJar().run("serve");

            System.out.print(run.err());
            assertThat(run.status()).as(run.err()).isIn(1, 2);
            assertThat(run.err())
                    .contains("kiosk.toml")
                    .containsAnyOf("256 KiB", "deep")
                    .hasLineCount(1);
        }
    }
}
