package app.carded.acme;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.testing.Jar;
import app.carded.testing.TestKiosk;
import app.carded.tls.ServerCertificate;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests' class path has libraries that the jar might lack. */
class AcmeIT {
    @Test
    void the_built_jar_gets_a_certificate(@TempDir Path folder) throws Exception {
        Home home = TestKiosk.newHome(folder.resolve("home"), "es");
        new SettingsFile(home).set(Map.of("listener.public_url", "https://kiosk.shop.example"));
        try (Pebble pebble = new Pebble(folder)) {
            new Jar(home, "-XX:TieredStopAtLevel=1")
                    .run(
                            "acme",
                            "enable",
                            "--directory",
                            pebble.directory(),
                            "--tls-roots",
                            pebble.serverRoot,
                            "--agree-to-terms",
                            "--http-port",
                            pebble.httpPort)
                    .succeeded();
        }
        assertThat(ServerCertificate.fromAcme(home, "kiosk.shop.example")).isPresent();
    }
}
