package app.carded.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Obstacle;
import app.carded.settings.StoreSettings;
import app.carded.settings.WalletSettings;
import app.carded.ui.lane.Lane;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WordsTest {
    private static final Path RESOURCES = Path.of("src", "main", "resources", "app", "carded", "ui");
    private static final Pattern VALUE = Pattern.compile("%(?:\\d\\$)?\\d*[sd]");

    static List<Path> flows() throws IOException {
        try (Stream<Path> files = Files.walk(RESOURCES)) {
            return files.filter(file -> file.endsWith("messages.properties"))
                    .map(Path::getParent)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("flows")
    void every_bundle_has_every_key_with_as_many_values_in_all_four_languages(Path flow) throws IOException {
        Map<String, Long> english = valuesByKey(flow.resolve("messages.properties"));

        for (String language : StoreSettings.LANGUAGES.subList(1, StoreSettings.LANGUAGES.size())) {
            assertThat(valuesByKey(flow.resolve("messages_" + language + ".properties")))
                    .as(language)
                    .containsExactlyInAnyOrderEntriesOf(english);
        }
    }

    @Test
    void the_lane_has_words_for_every_obstacle_and_every_wallet() {
        Words words = new Words(Lane.class, Locale.ENGLISH);

        assertThat(Obstacle.values())
                .allMatch(obstacle -> words.get("obstacle", obstacle).endsWith("."));
        assertThat(WalletSettings.PROFILES)
                .allMatch(profile -> !words.get("wallet." + profile).isBlank())
                .allMatch(profile -> words.get("scan." + profile).startsWith("Scan"));
    }

    @Test
    void an_english_shop_gets_english_on_a_spanish_computer() {
        Locale computer = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("es"));
        try {
            assertThat(new Words(Shell.class, Locale.UK).get("back")).isEqualTo("Back");
        } finally {
            Locale.setDefault(computer);
        }
    }

    private static Map<String, Long> valuesByKey(Path file) throws IOException {
        Properties words = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            words.load(reader);
        }
        assertThat(words.values()).as(file.toString()).doesNotContain("");
        return words.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> VALUE.matcher(words.getProperty(key)).results().count()));
    }
}
