package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.storage.Home;
import app.carded.testing.Cli;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaCommandTest {
    @TempDir
    private Path folder;

    @Test
    void show_prints_the_resolved_attributes_and_needs_no_home() {
        Home absent = new Home(folder.resolve("absent"));
        assertThat(Cli.on(absent, "schema", "show", "birth_certificate")
                        .succeeded()
                        .out())
                .hasLineCount(33)
                .containsPattern("child.birthdate +birthdate +child +since_1870");
        assertThat(absent.root()).doesNotExist();
    }

    @Test
    void show_tells_proving_from_revealing() {
        assertThat(run("show", "driving_licence").out()).contains("prove utf8_sha256, D-M Soundex; reveal utf8");
    }

    @Test
    void encode_and_decode_print_the_value_alone() {
        assertThat(run("encode", "since_1870", "1970-01-01").succeeded().out().lines())
                .containsExactly("36524");
        assertThat(run("decode", "since_1870", "36524").succeeded().out().lines())
                .containsExactly("1970-01-01");
    }

    @Test
    void list_includes_the_shops_own() {
        Home home = new Home(folder);
        home.write(home.file("kiosk-config/schemas/club.json"), "{name: \"club\", items: [{schema: <person>}]}");
        assertThat(run("list").succeeded().out()).contains("club", "loan_application", "dpbc");
    }

    @ParameterizedTest
    @CsvSource({
        "show persno, 2, such as person",
        "encode since_1970 1, 2, such as since_1870",
        "encode bool maybe, 1, one of unknown",
        "decode utf8_sha256 1, 1, cannot be reversed",
        "encode utf8_sha256 Jos\uFFFD, 1, UTF-8 locale"
    })
    void a_mistake_gets_one_sentence_and_no_output(String arguments, int status, String remedy) {
        Cli run = run(arguments.split(" "));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(remedy);
    }

    private Cli run(String... arguments) {
        return Cli.on(
                new Home(folder),
                Stream.concat(Stream.of("schema"), Stream.of(arguments)).toArray());
    }
}
