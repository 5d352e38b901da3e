package app.carded.wallet.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.cli.Main;
import app.carded.crypto.Certificates;
import app.carded.input.InputFile;
import app.carded.practice.QrPixels;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import app.carded.tls.PublicRoots;
import app.carded.wallet.Call;
import app.carded.wallet.Reply;
import java.io.BufferedReader;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProbePageTest {
    private final TestClock clock = new TestClock(Instant.now().plusSeconds(300));
    private TestKiosk kiosk;
    private PhoneTest test;

    @BeforeEach
    void start(@TempDir Path folder) {
        kiosk = TestKiosk.start(folder, "es", clock);
        test = PhoneTest.start(kiosk.home(), clock);
    }

    @AfterEach
    void stop() {
        kiosk.close();
    }

    @Test
    void the_page_tells_the_phone_and_the_kiosk_learns_that_it_was_opened() {
        kiosk.set("store.name", "<b>Shop</b>");
        assertThat(test.wasOpened()).isFalse();
        HttpResponse<String> page = kiosk.client().get(url());
        assertThat(page.body())
                .contains("This phone reaches the kiosk", "is not publicly trusted", "&lt;b&gt;Shop")
                .doesNotContain("<script");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'; style-src 'sha256-");
        assertThat(page.headers().firstValue("Set-Cookie")).isEmpty();
        assertThat(test.wasOpened()).isTrue();
        assertThat(PhoneTest.start(kiosk.home(), clock).wasOpened()).isFalse();
    }

    @Test
    void the_page_speaks_the_phones_language() {
        Map.of(
                        "es-ES,es;q=0.9",
                        "Este teléfono",
                        "pl,de;q=0.5",
                        "Dieses Handy",
                        "fr-CA",
                        "Ce téléphone",
                        ";;q=",
                        "This phone")
                .forEach((header, words) -> assertThat(kiosk.client()
                                .send(HttpRequest.newBuilder(URI.create(url())).header("Accept-Language", header))
                                .body())
                        .contains(words));
    }

    @Test
    void a_certificate_under_a_public_root_is_called_trusted() throws Exception {
        KeyStore roots = KeyStore.getInstance("JKS");
        roots.load(null, null);
        roots.setCertificateEntry(
                "root", Certificates.read(kiosk.home().file("tls/ca.pem")).get(0));
        Reply page = new ProbePage(kiosk.home(), kiosk.shop()::settings, clock, new PublicRoots(roots))
                .serve(new Call("GET", URI.create(url()).getPath(), "", Map.of(), new byte[0]))
                .orElseThrow();
        assertThat(new String(page.body(), UTF_8)).contains("The certificate is publicly trusted");
    }

    @Test
    void a_guessed_expired_or_replaced_address_is_like_any_unknown_one() {
        String unknown = kiosk.client()
                .get(kiosk.shop().settings().listener().url("/other"))
                .body();
        assertThat(kiosk.client().get(url() + "x").body()).isEqualTo(unknown);
        assertThat(kiosk.client().get(url().replace(test.token(), "")).body()).isEqualTo(unknown);
        clock.advance(PhoneTest.LIFE);
        assertThat(kiosk.client().get(url()).body()).isEqualTo(unknown);
        clock.advance(Duration.ofMinutes(-11));
        assertThat(kiosk.client().get(url()).body()).isEqualTo(unknown);
        clock.advance(Duration.ofMinutes(2));
        PhoneTest.start(kiosk.home(), clock);
        assertThat(kiosk.client().get(url()).body()).isEqualTo(unknown);
        assertThat(test.wasOpened()).isFalse();
    }

    @Test
    void the_commands_qr_reads_from_the_terminal_and_the_command_ends_once_it_is_opened() throws Exception {
        PipedReader printed = new PipedReader(64 * InputFile.KIB);
        PrintWriter out = new PrintWriter(new PipedWriter(printed));
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> Main.run(
                out, out, "doctor", "--phone", "--home", kiosk.home().root().toString()));
        List<String> rows = new BufferedReader(printed)
                .lines()
                .takeWhile(line -> line.startsWith("\u001b"))
                .map(line -> line.replaceAll("\u001b\\[[0-9;]*m", ""))
                .toList();

        assertThat(kiosk.client().get(photograph(rows).read()).statusCode()).isEqualTo(200);
        assertThat(status.get(1, TimeUnit.MINUTES)).isZero();
    }

    /** Each character is four pixels wide and eight high. */
    private static QrPixels photograph(List<String> rows) {
        int width = rows.get(0).length() * 4;
        int[] pixels = new int[width * rows.size() * 8];
        Arrays.setAll(pixels, i -> {
            char cell = rows.get(i / width / 8).charAt(i % width / 4);
            return cell == '█' || cell == (i / width % 8 < 4 ? '▀' : '▄') ? 0xff000000 : 0xffffffff;
        });
        return new QrPixels(width, rows.size() * 8, pixels);
    }

    private String url() {
        return test.url(kiosk.shop().settings().listener());
    }
}
