package app.carded.ui.lane;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Outcome;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChimeTest {

    @Test
    void a_pass_is_short_and_rises_and_a_fail_is_long_low_and_falls() {
        List<Integer> pass = pitches(Outcome.PASS);
        List<Integer> fail = pitches(Outcome.FAIL);

        assertThat(pass.get(0)).isLessThan(pass.get(1)).isGreaterThan(2 * fail.get(0));
        assertThat(fail.get(0)).isGreaterThan(fail.get(1));
        assertThat(Chime.sound(Outcome.FAIL).length).isGreaterThan(2 * Chime.sound(Outcome.PASS).length);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPIRED", "CANCELLED"})
    void a_check_with_no_verdict_is_silent(Outcome outcome) {
        assertThat(Chime.sound(outcome)).isEmpty();
    }

    /** The waves in the first and in the last tenth of a second. */
    private static List<Integer> pitches(Outcome outcome) {
        ShortBuffer samples = ByteBuffer.wrap(Chime.sound(outcome)).asShortBuffer();
        int tenth = Chime.RATE / 10;
        return Stream.of(0, samples.limit() - tenth)
                .map(start -> (int) IntStream.range(start + 1, start + tenth)
                        .filter(i -> samples.get(i - 1) < 0 && samples.get(i) >= 0)
                        .count())
                .toList();
    }
}
