package app.carded.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Refusal;
import app.carded.storage.DataFiles;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    private static final Schemas PACKED = Schemas.load(DataFiles.packed());

    @ParameterizedTest
    @CsvSource({
        "since_1870, 1870-01-01, 0",
        "since_1870, 1970-01-01, 36524",
        "since_1870, 2000-02-29, 47540",
        "us_driving_class, standard, 0",
        "us_driving_class, commercial, 1",
        "bool, unknown, 0",
        "bool, false, 1",
        "bool, true, 2",
        "dpbc, 90210, 902100000",
        "dpbc, 90210-2222, 902102222",
        "dpbc, 02134, 021340000",
        "alpha2, CA, CA",
        "utf8, Núñez, Núñez",
        "weight_lbs, 180, 180",
        "weight_grams, 81000, 81000",
        "length_half_inches, 141, 141",
        "length_mm, 1790, 1790",
        "length_meters, 2, 2"
    })
    void a_value_encodes_and_decodes(String name, String value, String encoded) {
        assertThat(encoding(name).encode(value)).isEqualTo(encoded);
        assertThat(encoding(name).decode(encoded)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "hair_color, black blonde brown gray red/auburn sandy unknown white bald, 1 2 3 4 5 6 7 8 9",
        "hair_color_codes, bald black blonde brown gray red/auburn sandy unknown white, BA BL BE BR GR RA SA UN WH",
        "eye_color, black blue brown dichromat gray green hazel maroon pink unknown, 0 1 2 3 4 5 6 7 8 9"
    })
    void a_code_list_has_the_codes_of_the_text(String name, String words, String codes) {
        assertThat(Arrays.stream(words.split(" ")).map(encoding(name)::encode)).containsExactly(codes.split(" "));
        assertThat(Arrays.stream(codes.split(" ")).map(encoding(name)::decode)).containsExactly(words.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "hair_color, Auburn, 5", "<BOOL>, TRUE, 2", "alpha2, ny, NY", "length_half_inches, 70.5 in, 141",
        "length_half_inches, 6ft, 144", "length_mm, 1.79 m, 1790", "weight_grams, 81 KG, 81000", "weight_lbs, 32 oz, 2",
        "D–M Soundex, Moskowitz, 645740"
    })
    void other_spellings_and_units_encode_too(String name, String value, String encoded) {
        assertThat(encoding(name).encode(value)).isEqualTo(encoded);
    }

    /** The digest of "abc" is FIPS 180's, and its top bit is set. */
    @Test
    void a_digest_is_an_unsigned_integer_and_cannot_be_reversed() {
        String digest =
                new BigInteger("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", 16).toString();
        assertThat(encoding("utf8_sha256").encode("abc")).isEqualTo(digest);
        assertThatThrownBy(() -> encoding("utf8_sha256").decode(digest)).hasMessageContaining("cannot be reversed");
    }

    @ParameterizedTest
    @CsvSource({
        "since_1870, 1869-12-31",
        "since_1870, 2001-02-29",
        "since_1870, 01/02/2000",
        "since_1870, +10000-01-01",
        "dpbc, 9021",
        "dpbc, 90210-22",
        "alpha2, CAL",
        "bool, yes",
        "eye_color, violet",
        "weight_lbs, 180.5",
        "weight_lbs, -3",
        "weight_lbs, 80 kg",
        "length_mm, 3 kg",
        "D-M Soundex, 12"
    })
    void a_value_that_does_not_fit_is_refused_and_never_rounded(String name, String value) {
        assertThatThrownBy(() -> encoding(name).encode(value))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("; give ");
    }

    @ParameterizedTest
    @CsvSource({
        "since_1870, -1",
        "since_1870, 999999999",
        "dpbc, 1234567890",
        "bool, 3",
        "length_mm, 2 m",
        "length_mm, ''"
    })
    void a_code_that_nothing_encodes_to_is_refused(String name, String code) {
        assertThatThrownBy(() -> encoding(name).decode(code))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("; give ");
    }

    @Property(seed = "1870")
    void dates_round_trip_and_keep_their_order(@ForAll @IntRange(max = 2_900_000) int days) {
        String date = LocalDate.ofEpochDay(days - 36_524L).toString();
        assertThat(encoding("since_1870").encode(date)).isEqualTo(Integer.toString(days));
        assertThat(encoding("since_1870").decode(Integer.toString(days))).isEqualTo(date);
    }

    @Property(seed = "90210")
    void zip_codes_round_trip_through_an_integer(
            @ForAll @IntRange(max = 99_999) int zip, @ForAll @IntRange(max = 9999) int plus) {
        String written = "%05d".formatted(zip) + (plus == 0 ? "" : "-%04d".formatted(plus));
        long encoded = Long.parseLong(encoding("dpbc").encode(written));
        assertThat(encoding("dpbc").decode(Long.toString(encoded))).isEqualTo(written);
    }

    @Property(seed = "254", tries = 200)
    void measures_round_trip(@ForAll @IntRange int count) {
        for (String name : List.of("weight_lbs", "weight_grams", "length_half_inches", "length_mm", "length_meters")) {
            assertThat(encoding(name).decode(encoding(name).encode(Integer.toString(count))))
                    .isEqualTo(Integer.toString(count));
        }
    }

    private static Encoding encoding(String name) {
        return PACKED.encoding(name, Refusal::new);
    }
}
