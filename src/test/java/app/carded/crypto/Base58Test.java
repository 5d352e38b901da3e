package app.carded.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.codec.binary.Base58;
import org.bouncycastle.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Base58Test {
    @Property(seed = "58")
    void it_decodes_what_commons_codec_encodes(
            @ForAll @IntRange(max = 12) int zeros, @ForAll @Size(max = 200) byte[] rest) {
        byte[] bytes = Arrays.concatenate(new byte[zeros], rest);

        assertThat(Dids.base58(new Base58().encodeToString(bytes))).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "O", "I", "l", " ", "é"})
    void a_character_outside_the_alphabet_is_refused(String character) {
        assertThatThrownBy(() -> Dids.base58("6MkhaXgBZDvot" + character)).hasMessageContaining("not base58");
    }
}
