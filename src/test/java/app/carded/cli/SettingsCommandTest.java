package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.journal.Entry;
import app.carded.settings.Settings;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsCommandTest {
    private Home home;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        home = TestKiosk.newHome(folder, "es");
    }

    @Test
    void a_value_is_read_as_the_kind_that_its_key_takes() {
        set("store.name", "711").succeeded();
        set("window.large_text", "TRUE").succeeded();
        set("journal.retention_months", "24").succeeded();
        set("wallets.enabled", "es").succeeded();
        set("categories.alcohol.hours", "mon-sat 08:00-22:00", "sun 12:00-14:00")
                .succeeded();
        set("till.cors_origins", "[\"https://till.example\"]").succeeded();
        set("trust.sources", "[]").succeeded();

        Settings settings = new SettingsFile(home).read();
        assertThat(settings.store().name()).isEqualTo("711");
        assertThat(settings.window().largeText()).isTrue();
        assertThat(settings.journal().retentionMonths()).isEqualTo(24);
        assertThat(settings.wallets().enabled()).containsExactly("es");
        assertThat(settings.categories().get(0).hours().orElseThrow()).hasSize(2);
        assertThat(settings.till().corsOrigins()).containsExactly("https://till.example");
        assertThat(home.settings()).content().contains("# Browser tills that may call the API.");
    }

    @ParameterizedTest
    @CsvSource({
        "store.nmae, Shop, did you mean store.name",
        "stor.name, Shop, did you mean store",
        "listener.port, 70000, from 1 to 65535",
        "listener.public_url, https://shop.example/my%20shop, in its path",
        "store.preset, atlantis, There is no preset",
        "store.name.first, Shop, is no setting",
        "store, Shop, must be a [section]",
        "'store name', Shop, is no setting"
    })
    void a_refused_change_leaves_the_file_and_the_journal_alone(String key, String value, String sentence)
            throws IOException {
        String before = Files.readString(home.settings());
        Cli refused = set(key, value);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(sentence).hasLineCount(1);
        assertThat(home.settings()).hasContent(before);
        assertThat(journalled()).isEmpty();
    }

    @Test
    void a_password_is_neither_shown_nor_journalled() {
        assertThat(set("listener.password", "s3cret-word").succeeded().out()).doesNotContain("s3cret");
        assertThat(Cli.on(home, "settings", "show").succeeded().out())
                .contains("store.preset = \"es\"", "listener.password = (hidden)");
        assertThat(journalled()).containsExactly("settings-set listener.password = (hidden)");
    }

    @Test
    void unset_mends_a_file_that_does_not_load() throws IOException {
        Files.writeString(home.settings(), "\n[window]\nlarg_text = true\n", StandardOpenOption.APPEND);
        assertThat(Cli.on(home, "settings", "show").err()).contains("did you mean window.large_text");
        Cli.on(home, "settings", "unset", "window.larg_text").succeeded();
        assertThat(Cli.on(home, "settings", "show", "window.large_text")
                        .succeeded()
                        .out())
                .contains("has its default");
        assertThat(Cli.on(home, "settings", "unset", "store.name").err()).contains("store.name is missing");
        assertThat(journalled()).containsExactly("settings-unset window.larg_text");
    }

    private Cli set(String... arguments) {
        return Cli.on(
                home,
                Stream.concat(Stream.of("settings", "set"), Stream.of(arguments))
                        .toArray());
    }

    private List<String> journalled() {
        List<String> rows = new ArrayList<>();
        try (Shop shop = Shop.open(home, Clock.systemUTC())) {
            shop.journal()
                    .forEach(
                            Entry.Kind.ACTION,
                            row -> rows.add(
                                    row.entry().reason() + " " + row.entry().note()));
        }
        return rows.stream().filter(row -> row.startsWith("settings")).toList();
    }
}
