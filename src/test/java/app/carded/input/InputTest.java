package app.carded.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @Test
    void json_may_be_64_deep_and_no_deeper() {
        assertThat(Json.parse("[".repeat(64) + "]".repeat(64), "It").isArray()).isTrue();
        assertThatThrownBy(() -> Json.parse("[".repeat(65) + "]".repeat(65), "It"))
                .hasMessageContaining("64 levels deep");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"a\":\"Carmen\",\"a\":1}", "{} Carmen", "{\"Carmen\":", "Carmen", "", "{'a':1}"})
    void json_that_could_be_read_two_ways_or_none_is_refused_without_being_quoted(String json) {
        assertThatThrownBy(() -> Json.parse(json, "It"))
                .isInstanceOf(Refusal.class)
                .hasNoCause()
                .hasMessageNotContaining("Carmen");
    }

    @Property(seed = "4")
    void a_form_gives_back_what_was_encoded(@ForAll String first, @ForAll String second) {
        Form form = Form.parse(Form.encode("a", first, "b", second));
        assertThat(form.get("a")).contains(first);
        assertThat(form.get("b")).contains(second);
    }

    @Test
    void a_form_with_a_repeated_field_a_broken_escape_or_too_many_fields_is_refused() {
        assertThatThrownBy(() -> Form.parse("a=1&%61=2")).hasMessageContaining("repeats");
        assertThatThrownBy(() -> Form.parse("a=%zz")).hasMessageContaining("percent escape");
        assertThatThrownBy(() -> Form.parse("a&".repeat(Form.MAX_FIELDS))).hasMessageContaining("more than 32");
    }

    @Test
    void a_file_may_reach_its_limit_and_not_pass_it(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("list"), new byte[2048]);
        assertThat(InputFile.bytes(file, 2048)).hasSize(2048);
        assertThatThrownBy(() -> InputFile.bytes(file, 2047)).hasMessageContaining("larger than the limit");
        assertThatThrownBy(() -> InputFile.bytes(folder, 2048)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> InputFile.bytes(folder.resolve("none"), 2048)).hasMessageContaining("does not exist");
    }

    @Test
    void toml_nested_past_its_limit_is_refused() {
        assertThatThrownBy(() -> Table.parse("a = " + "[".repeat(100_000), "deep.toml"))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContaining("deep.toml line 1");
    }

    @Test
    void outside_text_cannot_forge_a_line_or_drive_a_terminal() {
        assertThat(Text.printable("a\nb\033[2Jc\u202Ed")).isEqualTo("a b [2Jc d");
    }
}
