package app.carded.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.InputFile;
import app.carded.settings.TrustSettings;
import app.carded.storage.Home;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DownloaderTest {
    private static final int LIMIT = InputFile.KIB;
    private static final Home NO_HOME = new Home(Path.of("unused"));

    private WebSite site;

    @BeforeEach
    void open() throws IOException {
        site = WebSite.plain();
    }

    @AfterEach
    void close() {
        site.close();
    }

    @Test
    void a_body_is_taken_up_to_the_limit_and_no_further() {
        assertThat(get(site.serve("/fits", new byte[LIMIT]), 30)).hasSize(LIMIT);
        assertThatThrownBy(() -> get(site.serve("/large", new byte[LIMIT + 1]), 30))
                .hasMessageContaining("more than the limit of 1 KiB");
    }

    @Test
    void a_server_that_sends_without_end_is_hung_up_on() throws InterruptedException {
        CountDownLatch hungUp = new CountDownLatch(1);
        URI endless = site.handle("/endless", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try {
                while (true) {
                    exchange.getResponseBody().write(new byte[LIMIT]);
                }
            } finally {
                hungUp.countDown();
            }
        });
        assertThatThrownBy(() -> get(endless, 30)).hasMessageContaining("more than the limit");
        assertThat(hungUp.await(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void a_server_that_stalls_in_the_body_is_cut_off() {
        URI stalling = site.handle("/stalls", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write('e');
            exchange.getResponseBody().flush();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        });
        assertThatThrownBy(() -> get(stalling, 1)).hasMessageContaining("did not finish within");
    }

    @Test
    void an_answer_that_breaks_off_or_is_an_error_is_refused() {
        URI cut = site.handle("/cut", exchange -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().write('e');
            exchange.getResponseBody().flush();
            throw new IOException("breaks off");
        });
        assertThatThrownBy(() -> get(cut, 30)).hasMessageContaining("broke off");
        assertThatThrownBy(() -> get(site.address("/missing"), 30)).hasMessageContaining("status 404");
        assertThatThrownBy(() -> get(site.handle("/unasked", exchange -> exchange.sendResponseHeaders(304, -1)), 30))
                .hasMessageContaining("status 304");
    }

    @Test
    void a_redirect_is_followed_only_on_the_same_server_and_not_for_ever() throws IOException {
        site.serve("/new", new byte[3]);
        assertThat(get(site.redirect("/old", "/new"), 30)).hasSize(3);
        assertThatThrownBy(() -> get(site.redirect("/loop", "/loop"), 30))
                .hasMessageContaining("redirects without end");
        try (WebSite elsewhere = WebSite.plain()) {
            URI away =
                    site.redirect("/away", elsewhere.serve("/list", new byte[3]).toString());
            assertThatThrownBy(() -> get(away, 30)).hasMessageContaining("redirects to another server");
            assertThat(elsewhere.requests()).isEmpty();
        }
    }

    @Test
    void the_environments_proxy_is_used() {
        site.serve("/list", new byte[3]);
        Downloader downloader =
                new Downloader(TrustSettings.defaults(), NO_HOME, Map.of("HTTP_PROXY", "localhost:" + site.port()));
        assertThat(downloader
                        .get(URI.create("http://lists.example/list"), Map.of(), LIMIT)
                        .body())
                .isPresent();
        assertThat(site.requests().get(0).getFirst("Host")).isEqualTo("lists.example");
    }

    @Test
    void loopback_and_exempt_names_go_past_the_proxy() {
        SystemProxy proxy = new SystemProxy(
                Map.of("https_proxy", "http://proxy.example:3128", "no_proxy", "a.example, .shop.example"));
        assertThat(Stream.of("localhost", "127.0.0.1", "a.example", "lane.shop.example", "workshop.example")
                        .map(host -> proxy.select(URI.create("https://" + host))
                                .get(0)
                                .type()))
                .containsExactly(
                        Proxy.Type.DIRECT, Proxy.Type.DIRECT, Proxy.Type.DIRECT, Proxy.Type.DIRECT, Proxy.Type.HTTP);
    }

    private static byte[] get(URI address, int seconds) {
        return new Downloader(TrustSettings.parse("timeout_seconds = " + seconds), NO_HOME)
                .get(address, Map.of(), LIMIT)
                .body()
                .orElseThrow();
    }
}
