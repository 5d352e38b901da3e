package app.carded.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Clocks;
import app.carded.check.Order;
import app.carded.check.Sale;
import app.carded.crypto.Certificates;
import app.carded.settings.ListenerSettings;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Ports;
import app.carded.tls.Hosts;
import app.carded.tls.ServerCertificate;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    private Path folder;

    private Cli init(String... options) {
        return Cli.on(
                new Home(folder),
                Stream.concat(Stream.of("init", "--store", "Bodega \"Peña\"", "--preset", "es"), Stream.of(options))
                        .toArray());
    }

    private ListenerSettings listener() {
        return new SettingsFile(new Home(folder)).read().listener();
    }

    @Test
    void localhost_binds_loopback_and_secrets_are_the_owners_alone() throws IOException {
        init("--host", "localhost", "--port", "9443", "--till-port", "9444").succeeded();

        assertThat(listener().bind()).isEqualTo("127.0.0.1");
        assertThat(listener().publicUrl()).hasToString("https://localhost:9443");
        assertThat(Certificates.read(folder.resolve("tls/ca.pem"))).hasSize(1);
        for (String secret : List.of("till.token", "tls/ca.key", "tls/server.pem", "journal.key", "carded.db")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(secret))))
                    .as(secret)
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void the_public_url_is_apart_from_the_bind_address_and_names_the_certificate() {
        init("--host", "lane1.shop.example", "--public-url", "https://Age.Shop.example/", "--bind", "127.0.0.2")
                .succeeded();

        assertThat(listener().bind()).isEqualTo("127.0.0.2");
        assertThat(Hosts.names(
                        ServerCertificate.of(new Home(folder), listener()).certificate(), "age.shop.example"))
                .isTrue();
    }

    @Test
    void a_home_is_never_set_up_twice() throws IOException {
        init().succeeded();
        String token = Files.readString(folder.resolve("till.token"));

        assertThat(init().status()).isEqualTo(1);
        assertThat(folder.resolve("till.token")).hasContent(token);
    }

    @Test
    void a_wrong_value_leaves_the_home_empty() {
        assertThat(List.of(
                        init("--host", "a b"),
                        init("--port", "0"),
                        init("--port", "8444"),
                        init("--language", "xx"),
                        init("--public-url", "https://shop.example/" + "a".repeat(200))))
                .allSatisfy(run -> assertThat(run.status()).as(run.err()).isEqualTo(2));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void the_longest_public_url_gives_a_link_within_521_characters() {
        String start = "https://shop.example/";
        init(
                        "--public-url",
                        start
                                + "a"
                                        .repeat(ListenerSettings.LONGEST_ESCAPED_URL
                                                - URLEncoder.encode(start, UTF_8)
                                                        .length()))
                .succeeded();
        try (Kiosk kiosk = Kiosk.open(new Home(folder), Clocks.of(Clock.systemUTC()))) {
            assertThat(kiosk.checks().open(Order.of(Sale.of("alcohol"))).links().get("es"))
                    .startsWith("ageverification://authorize?client_id=https%3A%2F%2F")
                    .hasSizeBetween(500, 521);
        }
    }

    @Test
    void a_taken_port_is_named() throws IOException {
        try (ServerSocket taken = new ServerSocket(Ports.free(), 1, InetAddress.getLoopbackAddress())) {
            init("--port", String.valueOf(taken.getLocalPort())).succeeded();
            Cli serve = Cli.on(new Home(folder), "serve");
            assertThat(serve.status()).isEqualTo(1);
            assertThat(serve.err()).contains("Port " + taken.getLocalPort(), "listener.port");
        }
    }
}
