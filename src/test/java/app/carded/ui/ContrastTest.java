package app.carded.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** WCAG 2.2 level AA, on the colour tokens: 4.5 to 1 for text, and 3 to 1 for the edges of controls. */
class ContrastTest {
    private static final Path RESOURCES = Path.of("src", "main", "resources", "app", "carded", "ui");
    private static final Pattern TOKEN = Pattern.compile("-([a-z-]+): #([0-9a-f]{6});");

    @ParameterizedTest
    @CsvSource({
        "ink, paper card line brand-soft good-soft bad-soft warn-soft practice",
        "ink-muted, paper card line brand-soft",
        "brand, paper card brand-soft",
        "brand-soft, brand brand-deep",
        "good, paper card good-soft on-night",
        "bad, paper card bad-soft on-night",
        "warn, paper card warn-soft",
        "on-night, night night-raised brand brand-deep good bad",
        "on-night-muted, night night-raised",
        "practice, night"
    })
    void text_stands_out_from_each_ground_that_it_is_used_on(String text, String grounds) {
        for (String ground : grounds.split(" ", -1)) {
            assertThat(contrast(token(text), token(ground))).as(ground).isGreaterThanOrEqualTo(4.5);
        }
    }

    @ParameterizedTest
    @CsvSource({"edge, paper", "edge, card", "brand, line"})
    void edges_and_bars_stand_out(String edge, String ground) {
        assertThat(contrast(token(edge), token(ground))).isGreaterThanOrEqualTo(3);
    }

    @Test
    void the_formula_gives_the_standards_own_figures() {
        assertThat(contrast(0x000000, 0xffffff)).isBetween(20.99, 21.01);
        assertThat(contrast(0x777777, 0xffffff)).isBetween(4.47, 4.49);
    }

    @Test
    void no_stylesheet_has_a_colour_that_is_not_a_token() throws IOException {
        try (Stream<Path> files = Files.walk(RESOURCES)) {
            assertThat(files.filter(file -> file.toString().endsWith(".css")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file))
                            .doesNotContainPattern(
                                    "-(fx|color)-[a-z-]+:[^;]*(#\\p{XDigit}{3}|rgb|\\b(white|black)\\b)"));
        }
    }

    private static int token(String name) {
        return TOKEN.matcher(InputFile.text(RESOURCES.resolve("carded.css"), InputFile.MIB))
                .results()
                .filter(token -> token.group(1).equals(name))
                .map(token -> Integer.parseInt(token.group(2), 16))
                .findFirst()
                .orElseThrow();
    }

    private static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double value = (channel & 0xff) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
