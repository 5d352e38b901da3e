package app.carded.tls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Clocks;
import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import app.carded.peers.SpanishWallet;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.testing.Client;
import app.carded.testing.HaProxy;
import app.carded.testing.Ports;
import app.carded.testing.Program;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLSocketFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A check through HAProxy, with the configuration that Carded ships. */
class PublicRouteTest {
    private static final String NAME = "kiosk.shop.example";

    private final int publicTls = Ports.free();
    private final int publicHttp = Ports.free();

    @Test
    void a_check_passes_through_the_proxy_which_serves_no_other_name(@TempDir Path folder) throws Exception {
        Home home = TestKiosk.newHome(folder.resolve("home"), "es");
        new SettingsFile(home).set(Map.of("listener.public_url", "https://" + NAME + ":" + publicTls));
        int port = new SettingsFile(home).read().listener().port();
        List<X509Certificate> roots = Certificates.read(home.file("tls/ca.pem"));
        Program proxy = HaProxy.start(folder, NAME, publicTls, port, publicHttp, Ports.free());
        try (proxy;
                TestKiosk kiosk = TestKiosk.start(home, Clocks.of(Clock.systemUTC()))) {
            Visit.trustIssuer(kiosk, "K");
            Client.Opened check = kiosk.client().open("alcohol");
            SSLSocketFactory phone = Tls.client(roots).getSocketFactory();

            String request = call(phone, NAME, "GET", check.parameter("es", "request_uri"), "");
            call(
                    phone,
                    NAME,
                    "POST",
                    check.parameter("es", "client_id"),
                    new SpanishWallet(request, Instant.now()).body());

            assertThat(kiosk.client().state(check)).isEqualTo("pass");
            assertThatThrownBy(() -> call(phone, "other.shop.example", "GET", "/", ""))
                    .isInstanceOf(IOException.class);
            assertThat(kiosk.client()
                            .get("http://127.0.0.1:" + publicHttp + "/v1/health")
                            .statusCode())
                    .isEqualTo(404);
        }
    }

    /** By hand, because the name is in no DNS. */
    private String call(SSLSocketFactory phone, String name, String method, String url, String body)
            throws IOException {
        try (Socket socket =
                phone.createSocket(new Socket(InetAddress.getLoopbackAddress(), publicTls), name, publicTls, true)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write(
                            "%s %s HTTP/1.0\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: %s\r\n\r\n%s"
                                    .formatted(method, URI.create(url).getRawPath(), body.length(), body)
                                    .getBytes(UTF_8));
            String reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
            assertThat(reply).startsWith("HTTP/1.1 200");
            return reply.substring(reply.indexOf("\r\n\r\n") + 4);
        }
    }
}
