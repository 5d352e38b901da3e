package app.carded.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.evidence.document.Documents;
import app.carded.evidence.document.Sales;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WedgeTest {
    private static final String LICENCE = new String(Sample.LICENCE.content(), ISO_8859_1);

    /** How a wedge sends a control character. */
    enum Habit {
        CONTROL_KEY,
        ALT_KEYPAD,
        ARROW_KEY,
        FUNCTION_KEY,
        ENTER,
        DROPPED
    }

    /** A keyboard wired to a wedge decoder, and all that came out. */
    private static final class Keyboard {
        final Wedge<Key> wedge = new Wedge<>(Duration.ofMillis(40));
        final List<Key> sent = new ArrayList<>();
        final List<Key> released = new ArrayList<>();
        final List<String> scans = new ArrayList<>();
        long now;

        void send(Key... keys) {
            for (Key key : keys) {
                sent.add(key);
                take(wedge.accept(key, key, now));
            }
        }

        void pause(long millis) {
            now += millis;
            if (wedge.deadline().orElse(Long.MAX_VALUE) <= now) {
                take(wedge.tick(now));
            }
        }

        void type(String text, int pace, Habit habit) {
            for (int i = 0; i < text.length(); i++) {
                char character = text.charAt(i);
                if (Character.isISOControl(character)) {
                    control(character, habit);
                } else {
                    String name = String.valueOf(character);
                    send(down("SHIFT"), down(name), new Key.Typed(name), new Key.Up(name), new Key.Up("SHIFT"));
                }
                pause(pace);
            }
        }

        private void control(char character, Habit habit) {
            switch (habit) {
                case CONTROL_KEY -> {
                    String name = character == 0x1e ? "DIGIT6" : String.valueOf((char) (character + '@'));
                    send(
                            new Key.Down("CONTROL", true, false),
                            new Key.Down(name, true, false),
                            new Key.Typed("j"),
                            new Key.Up(name),
                            new Key.Up("CONTROL"));
                }
                case ALT_KEYPAD -> {
                    send(new Key.Down("ALT", false, true));
                    "%03d"
                            .formatted((int) character)
                            .chars()
                            .mapToObj(digit -> "NUMPAD" + (char) digit)
                            .forEach(name -> send(new Key.Down(name, false, true), new Key.Up(name)));
                    send(new Key.Up("ALT"), new Key.Typed(String.valueOf(character)));
                }
                case ARROW_KEY -> send(down("DOWN"), new Key.Up("DOWN"));
                case FUNCTION_KEY -> send(down("F9"), new Key.Up("F9"));
                case ENTER -> send(down("ENTER"), new Key.Typed("\r"), new Key.Up("ENTER"));
                case DROPPED -> {}
            }
        }

        private void take(Wedge.Output<Key> output) {
            released.addAll(output.released());
            output.scan().ifPresent(scan -> scans.add(new String(scan, ISO_8859_1)));
        }
    }

    private static Key down(String name) {
        return new Key.Down(name, false, false);
    }

    @ParameterizedTest
    @EnumSource
    void a_scan_lets_no_key_out_and_passes_however_its_control_characters_were_sent(Habit habit) {
        Keyboard keyboard = new Keyboard();
        keyboard.type(LICENCE, 15, habit);
        keyboard.pause(250);
        assertThat(keyboard.released).isEmpty();
        assertThat(keyboard.scans)
                .singleElement()
                .matches(scan -> new Documents()
                        .judge(scan.getBytes(ISO_8859_1), Sales.of(21, Sample.TODAY))
                        .verdict()
                        .passed());
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTROL_KEY", "ALT_KEYPAD"})
    void control_characters_that_can_be_told_apart_are_restored_exactly(Habit habit) {
        Keyboard keyboard = new Keyboard();
        keyboard.type(LICENCE, 2, habit);
        keyboard.pause(250);
        assertThat(keyboard.scans).containsExactly(LICENCE);
    }

    @Test
    void a_scanner_may_dawdle_over_a_licence_header_and_stall_later() {
        Keyboard keyboard = new Keyboard();
        keyboard.type(LICENCE.substring(0, 4), 150, Habit.CONTROL_KEY);
        keyboard.type(LICENCE.substring(4, 90), 5, Habit.CONTROL_KEY);
        keyboard.pause(200);
        keyboard.type(LICENCE.substring(90), 5, Habit.CONTROL_KEY);
        keyboard.pause(250);
        assertThat(keyboard.released).isEmpty();
        assertThat(keyboard.scans).containsExactly(LICENCE);
    }

    @Test
    void a_product_barcode_and_its_enter_reach_no_field_and_the_cashier_types_on() {
        Keyboard keyboard = new Keyboard();
        keyboard.type("00000017\r", 5, Habit.ENTER);
        keyboard.pause(250);
        keyboard.sent.clear();
        keyboard.type("7", 40, Habit.ENTER);
        assertThat(keyboard.scans).containsExactly("00000017\r");
        assertThat(keyboard.released).isEqualTo(keyboard.sent);
    }

    @Test
    void a_key_held_down_is_no_scan() {
        Keyboard keyboard = new Keyboard();
        for (int i = 0; i < 50; i++) {
            keyboard.send(down("BACK_SPACE"), new Key.Typed("\b"));
            keyboard.pause(i == 0 ? 500 : 30);
        }
        assertThat(keyboard.released).isEqualTo(keyboard.sent);
        assertThat(keyboard.scans).isEmpty();
    }

    @Test
    void a_person_may_type_an_at_sign_and_roll_over_four_keys() {
        Keyboard keyboard = new Keyboard();
        keyboard.type("till@shop.example\r", 90, Habit.ENTER);
        keyboard.type("1980", 10, Habit.ENTER);
        keyboard.pause(40);
        assertThat(keyboard.released).isEqualTo(keyboard.sent);
        assertThat(keyboard.scans).isEmpty();
    }

    @Test
    void a_scan_without_end_is_cut_to_a_length_that_is_refused() {
        Keyboard keyboard = new Keyboard();
        keyboard.type("AB".repeat(Documents.MAX_BYTES), 1, Habit.ENTER);
        keyboard.pause(250);
        assertThat(keyboard.scans).singleElement().asString().hasSize(Documents.MAX_BYTES + 1);
    }

    @Property(seed = "40", tries = 200)
    void every_key_of_a_person_comes_out_in_order_within_the_gap(
            @ForAll @Size(max = 30) List<@IntRange(min = 40, max = 400) Integer> pauses) {
        Keyboard keyboard = new Keyboard();
        for (int pause : pauses) {
            keyboard.type(String.valueOf("0123456789\r".charAt(pause % 11)), 40, Habit.ENTER);
            assertThat(keyboard.released).isEqualTo(keyboard.sent);
            keyboard.pause(pause - 40);
        }
        assertThat(keyboard.scans).isEmpty();
    }

    @Property(seed = "41", tries = 200)
    void no_key_of_a_scanner_comes_out_at_any_pace_below_the_gap(
            @ForAll @Size(min = 5, max = 60) List<@IntRange(max = 39) Integer> pauses) {
        Keyboard keyboard = new Keyboard();
        String text = "P<UTOSPECIMEN".concat("<".repeat(60)).substring(0, pauses.size());
        IntStream.range(0, text.length())
                .forEach(i -> keyboard.type(text.substring(i, i + 1), pauses.get(i), Habit.ENTER));
        keyboard.pause(250);
        assertThat(keyboard.released).isEmpty();
        assertThat(keyboard.scans).containsExactly(text);
    }
}
