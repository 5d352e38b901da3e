package app.carded.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.TillToken;
import app.carded.testing.Chromium;
import app.carded.testing.Client;
import app.carded.testing.Shared;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeOptions;

/** Runs the two examples of docs/till.md as they are written, with an adult at the counter. */
class TillExamplesTest {
    @TempDir
    private Path folder;

    private TestKiosk kiosk;

    @BeforeEach
    void start() {
        kiosk = TestKiosk.start(folder.resolve("home"), "es");
        Visit.trustIssuer(kiosk, "K");
        kiosk.kiosk()
                .checks()
                .watch(check -> new Thread(() -> Visit.to(
                                        kiosk.client(),
                                        new Client.Opened(check.id(), check.links()),
                                        "es",
                                        Instant.now())
                                .answer())
                        .start());
    }

    @AfterEach
    void stop() {
        kiosk.close();
    }

    @Test
    void the_curl_example_gets_a_pass() throws IOException {
        Shared.program("curl");
        String script = Files.readString(Path.of("docs/till.md")).replaceFirst("(?s).*?```sh\n(.*?)```.*", "$1");
        ProcessBuilder shell =
                new ProcessBuilder(Shared.program("sh").toString(), "-c", script).redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "CARDED_HOME",
                        kiosk.home().root().toString(),
                        "TILL_PORT",
                        String.valueOf(kiosk.shop().settings().till().port()),
                        "no_proxy",
                        "*"));

        assertThat(new String(shell.start().getInputStream().readAllBytes(), UTF_8))
                .endsWith("\"state\":\"pass\"}");
    }

    @Test
    void the_browser_example_gets_a_pass_once_its_origin_is_listed() throws IOException {
        ChromeDriver browser = Chromium.open(folder.resolve("browser"), new ChromeOptions());
        HttpServer site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, 0);
                Files.copy(Path.of("docs/till-example.html"), exchange.getResponseBody());
            }
        });
        site.start();
        try {
            String origin = "http://localhost:" + site.getAddress().getPort();
            browser.get(origin);
            browser.findElement(By.name("api")).clear();
            browser.findElement(By.name("api"))
                    .sendKeys(
                            "http://127.0.0.1:" + kiosk.shop().settings().till().port());
            browser.findElement(By.name("token")).sendKeys(new TillToken(kiosk.home()).value());
            assertThat(sell(browser)).isEqualTo("Failed to fetch");

            kiosk.set("till.cors_origins", List.of(origin));
            assertThat(sell(browser)).isEqualTo("pass");
        } finally {
            browser.quit();
            site.stop(0);
        }
    }

    private static Object sell(ChromeDriver browser) {
        return browser.executeAsyncScript("""
                const done = arguments[0], button = document.querySelector("button");
                new MutationObserver(() => button.disabled || done(document.forms[0].state.value)).observe(button, { attributes: true });
                button.click();""");
    }
}
