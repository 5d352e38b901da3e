package app.carded.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.upokecenter.cbor.CBORObject;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CborTest {
    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    private static CBORObject parse(String text) {
        return Cbor.parse(hex(text), "The value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a2 6161 01 6161 02", "a2 01 01 1801 02", "a2 6161 01 7f6161ff 02", "bf 01 01 01 02 ff"})
    void a_repeated_key_is_refused_however_it_is_spelt(String map) {
        assertThatThrownBy(() -> parse(map)).isInstanceOf(Refusal.class).hasMessageContaining("repeats a key");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5a7fffffff00", "7bffffffffffffffff", "9a7fffffff", "bb4000000000000000", "5a8000000000"})
    void a_length_that_lies_is_refused(String value) {
        assertThatThrownBy(() -> parse(value)).isInstanceOf(Refusal.class).hasMessageContaining("cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0101", "ff", "9f01", "1c", "61ff", "bf01ff", "d818", "5f01ff"})
    void anything_but_one_whole_value_is_refused(String value) {
        assertThatThrownBy(() -> parse(value)).isInstanceOf(Refusal.class).hasNoCause();
    }

    @ParameterizedTest
    @ValueSource(strings = {"81", "9f", "c6", "a100", "5f"})
    void deep_nesting_is_refused_without_overflowing_the_stack(String opening) {
        assertThatThrownBy(() -> parse(opening.repeat(100_000) + "00")).hasMessageContaining("32 levels deep");
    }

    @Test
    void the_limits_hold_to_the_item() {
        assertThat(parse("81".repeat(Cbor.MAX_DEPTH) + "00").size()).isOne();
        assertThatThrownBy(() -> parse("81".repeat(Cbor.MAX_DEPTH + 1) + "00")).hasMessageContaining("past a limit");
        assertThat(parse("9f" + "00".repeat(Cbor.MAX_ITEMS - 1) + "ff").size()).isEqualTo(Cbor.MAX_ITEMS - 1);
        assertThatThrownBy(() -> parse("9f" + "00".repeat(Cbor.MAX_ITEMS) + "ff"))
                .hasMessageContaining("past a limit");
        assertThatThrownBy(() -> Cbor.parse(new byte[Cbor.MAX_BYTES + 1], "It")).hasMessageContaining("larger than");
    }

    @Test
    void embedded_items_keep_the_bytes_they_came_in() {
        Cbor.Received received =
                Cbor.receive(hex("a3 617a d818 590001 07 6161 82 d90018 4107 d818 5f4107ff 6162 4107"), "It");
        CBORObject root = received.root();

        assertThat(received.encodingOf(root.get("z"))).hasValue(hex("d818 590001 07"));
        assertThat(received.encodingOf(root.get("a").get(0))).hasValue(hex("d90018 4107"));
        assertThat(received.encodingOf(root.get("a").get(1))).hasValue(hex("d818 5f4107ff"));
        assertThat(received.encodingOf(root.get("b"))).isEmpty();
    }

    @Test
    void members_are_never_coerced() {
        CBORObject map = CBORObject.NewMap().Add(1, "7").Add("n", 7).Add("day", "2026-02-30T00:00:00Z");

        assertThat(Cbor.string(map, 1)).hasValue("7");
        assertThat(Cbor.integer(map, "n")).hasValue(7L);
        assertThat(Cbor.integer(map, 1)).isEmpty();
        assertThat(Cbor.string(map, "1")).isEmpty();
        assertThat(Cbor.instant(map, "day")).isEmpty();
        assertThat(Cbor.member(parse("820102"), 1)).isEmpty();
    }

    @Property(seed = "8949", tries = 3000)
    void any_bytes_are_read_as_the_library_reads_them_or_refused(@ForAll @Size(max = 12) byte[] bytes) {
        try {
            assertThat(Cbor.receive(bytes, "It").root().compareTo(CBORObject.DecodeFromBytes(bytes)))
                    .isZero();
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessage("It is not valid CBOR; it is cut off, damaged or repeats a key.");
        }
    }
}
