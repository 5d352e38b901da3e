package app.carded.evidence.seal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Refusal;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class C40Test {
    private static String read(String hex, int length) {
        return C40.read(ByteBuffer.wrap(HexFormat.of().parseHex(hex)), length);
    }

    @ParameterizedTest
    @CsvSource({"eb11fe45, XKCD", "fa00, ZZZ", "0001, ???"})
    void three_characters_take_two_bytes_and_so_does_a_last_one_alone(String hex, String text) {
        assertThat(read(hex, text.length())).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "fa01"})
    void a_pair_outside_the_range_is_refused(String hex) {
        assertThatThrownBy(() -> read(hex, 3)).isInstanceOf(Refusal.class);
    }
}
