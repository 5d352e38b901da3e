package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.settings.SettingsFile;
import app.carded.sync.WebSite;
import app.carded.testing.Cli;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One {@code trust sync} with a 128 MB heap, against each way in which a server can refuse to finish. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SyncIT {

    @Test
    void a_server_that_stalls_redirects_elsewhere_or_sends_without_end_is_cut_off(@TempDir Path folder)
            throws Exception {
        Stage stage = new Stage(folder);
        JsonNode before = trusted(stage);
        try (WebSite site = WebSite.plain();
                ServerSocket elsewhere = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map<URI, String> endings = Map.of(
                    site.handle("/silent", exchange -> stall(Duration.ofMinutes(5))),
                    " did not finish within",
                    site.handle("/dripping", exchange -> sendForEver(exchange, 1, Duration.ofMillis(100))),
                    " did not finish within",
                    site.handle("/endless", exchange -> sendForEver(exchange, InputFile.MIB, Duration.ZERO)),
                    " (sent more than the limit|did not finish within)",
                    site.redirect("/away", "http://localhost:" + elsewhere.getLocalPort() + "/list"),
                    " redirects to another server",
                    site.redirect("/circle", "/circle"),
                    " redirects without end");
            List<String> sources =
                    endings.keySet().stream().map(URI::toString).sorted().toList();
            new SettingsFile(stage.home())
                    .set(Map.of("trust.sources", sources, "trust.timeout_seconds", Length.of(2, 30)));

            Cli sync = stage.smallJar().run("trust", "sync");

            assertThat(sync.status()).isEqualTo(1);
            endings.forEach((address, ending) ->
                    assertThat(sync.err()).containsPattern(Pattern.quote(address.toString()) + ending));
            // A busy machine may reach the short form's time limit before the limit of size.
            assertThat(!Length.LONG || sync.err().contains("limit of 32 MiB"))
                    .as(sync.err())
                    .isTrue();
            elsewhere.setSoTimeout(1);
            assertThatThrownBy(elsewhere::accept).isInstanceOf(SocketTimeoutException.class);
        }
        assertThat(trusted(stage)).isEqualTo(before);
    }

    private static JsonNode trusted(Stage stage) {
        return Json.parseObject(
                        Cli.on(stage.home(), "trust", "list", "--json").out().getBytes(UTF_8), "The listing")
                .without("warnings");
    }

    private void sendForEver(HttpExchange exchange, int bytes, Duration pause) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        while (!Thread.currentThread().isInterrupted()) {
            exchange.getResponseBody().write(new byte[bytes]);
            exchange.getResponseBody().flush();
            stall(pause);
        }
    }

    private void stall(Duration pause) {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException siteClosed) {
            Thread.currentThread().interrupt();
        }
    }
}
