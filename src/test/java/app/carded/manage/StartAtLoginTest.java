package app.carded.manage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.storage.Home;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartAtLoginTest {
    @TempDir
    Path folder;

    @Test
    void the_entry_opens_this_home_whatever_its_name() {
        StartAtLogin login =
                new StartAtLogin(folder.resolve("autostart/carded.desktop"), Optional.of(Path.of("/usr/bin/carded")));
        login.turnOn(new Home(Path.of("/shops/a \"b\" $c 5%")));
        assertThat(login.isOn()).isTrue();
        assertThat(login.entry())
                .content()
                .contains("Exec=\"/usr/bin/carded\" --home \"/shops/a \\\\\"b\\\\\" \\\\$c 5%%\"\n");
        assertThatThrownBy(() -> login.turnOn(new Home(Path.of("/a\nExec=b"))))
                .hasMessageContaining("control character");

        login.turnOff();
        assertThat(login.isOn()).isFalse();
    }

    @Test
    void the_bare_jar_cannot_start_at_login() {
        StartAtLogin login = new StartAtLogin(folder.resolve("carded.desktop"), Optional.empty());
        assertThatThrownBy(() -> login.turnOn(new Home(folder))).hasMessageContaining("installed");
        assertThat(login.isOn()).isFalse();
    }
}
