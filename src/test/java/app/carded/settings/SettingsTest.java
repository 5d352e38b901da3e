package app.carded.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Misconfiguration;
import app.carded.storage.DataFiles;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final String LEAST =
            "[store]\nname = \"Bodega Peña\"\npreset = \"es\"\n[listener]\npublic_url = \"https://shop.example\"\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prot = 1                    | line 6: listener.prot is not a known key; did you mean listener.port?
            [wallet]                    | line 6: wallet is not a known key; did you mean wallets?
            port = "443"                | line 6: listener.port must be a whole number from 1 to 65535
            port = 70000                | line 6: listener.port must be a whole number from 1 to 65535
            PUBLIC_URL = "https://a.example" | line 6: listener.PUBLIC_URL is written twice
            port = = 1                  | line 6:
            [categories.knives]         | line 6: categories.knives.age is missing
            """)
    void a_wrong_setting_is_named_with_its_line(String line, String message) {
        assertThatThrownBy(() -> Presets.rules(Settings.parse(LEAST + line, "kiosk.toml"), DataFiles.packed()))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageStartingWith("kiosk.toml " + message);
    }

    @Test
    void a_misspelt_required_key_is_named_with_the_right_one() {
        assertThatThrownBy(() -> Settings.parse(LEAST.replace("preset", "presett"), "kiosk.toml"))
                .hasMessageContaining("line 3: store.presett is not a known key; did you mean store.preset?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://shop.example",
                "https://",
                "https://a@shop.example",
                "https://shop.example?x",
                "shop.example"
            })
    void a_public_url_is_plain_https(String url) {
        assertThatThrownBy(() -> Settings.parse(LEAST.replace("https://shop.example", url), "kiosk.toml"))
                .hasMessageContaining("line 5: listener.public_url cannot be");
    }

    @Test
    void settings_read_the_same_however_an_editor_saved_them(@TempDir Path folder) throws IOException {
        Home home = new Home(folder);
        String windows = LEAST.replace("\n", "\r\n");
        for (byte[] saved : List.of(
                ("\uFEFF" + windows).getBytes(UTF_8),
                ("\uFEFF" + windows).getBytes(UTF_16LE),
                ("\uFEFF" + LEAST).getBytes(UTF_16BE),
                LEAST.getBytes(UTF_16LE),
                LEAST.replace('\n', '\r').getBytes(UTF_8),
                LEAST.replace("[store]\nname", "[Store]\nNAME")
                        .replace("\"es\"", "\"ES\"")
                        .getBytes(UTF_8))) {
            Files.write(home.settings(), saved);
            assertThat(new SettingsFile(home).read().store())
                    .isEqualTo(Settings.parse(LEAST, "").store());
        }
    }

    @Test
    void a_legacy_code_page_is_refused_with_its_line(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("kiosk.toml"), LEAST, ISO_8859_1);
        assertThatThrownBy(() -> new SettingsFile(new Home(folder)).read())
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContaining("line 2 is not UTF-8");
    }

    @Test
    void saving_keeps_comments_and_outside_text_stays_text(@TempDir Path folder) {
        SettingsFile file = new SettingsFile(new Home(folder));
        file.save("# Ours.\n" + LEAST.replace("name =", "# The sign.\nName =") + "port = 9000 # the router's\n");
        file.set(Map.of(
                "store.name",
                "A \"B\" \\ [till]",
                "listener.port",
                9001,
                "till.cors_origins",
                List.of("https://Till.example:443/")));

        assertThat(file.text()).contains("# Ours.", "# The sign.", "port = 9001 # the router's");
        assertThat(file.read().store().name()).isEqualTo("A \"B\" \\ [till]");
        assertThat(file.read().till().corsOrigins()).containsExactly("https://till.example");

        file.unset("listener.port");
        assertThat(file.read().listener().port()).isEqualTo(8443);
    }

    @Test
    void a_change_that_would_break_the_settings_is_not_saved(@TempDir Path folder) {
        SettingsFile file = new SettingsFile(new Home(folder));
        file.save(LEAST);
        assertThatThrownBy(() -> file.set(Map.of("store.preset", "atlantis")))
                .hasMessageContaining("use one of de, es");
        assertThat(file.text()).isEqualTo(LEAST);
    }
}
