package app.carded.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.TillToken;
import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import app.carded.input.InputFile;
import app.carded.settings.ListenerSettings;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalletListenerTest {
    private TestKiosk kiosk;
    private ListenerSettings listener;

    @BeforeEach
    void start(@TempDir Path folder) {
        kiosk = TestKiosk.start(folder, "es");
        listener = kiosk.shop().settings().listener();
        Visit.trustIssuer(kiosk, "K");
    }

    @AfterEach
    void stop() {
        kiosk.close();
    }

    private SSLSocket connect() throws IOException {
        return (SSLSocket) Tls.client(Certificates.read(kiosk.home().file("tls/ca.pem")))
                .getSocketFactory()
                .createSocket("127.0.0.1", listener.port());
    }

    private static String statusLine(Socket socket, String request) throws IOException {
        socket.getOutputStream().write(request.getBytes(US_ASCII));
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine();
    }

    @Test
    void it_speaks_tls_1_2_and_1_3() throws IOException {
        for (String protocol : List.of("TLSv1.2", "TLSv1.3")) {
            try (SSLSocket socket = connect()) {
                socket.setEnabledProtocols(new String[] {protocol});
                assertThat(statusLine(socket, "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"))
                        .contains(" 404 ");
                assertThat(socket.getSession().getProtocol()).isEqualTo(protocol);
            }
        }
    }

    @Test
    void it_refuses_a_cipher_suite_without_authenticated_encryption() throws IOException {
        try (SSLSocket socket = connect()) {
            socket.setEnabledProtocols(new String[] {"TLSv1.2"});
            socket.setEnabledCipherSuites(
                    new String[] {"TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256", "TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA"});
            assertThatThrownBy(socket::startHandshake).isInstanceOf(IOException.class);
        }
    }

    @Test
    void it_serves_wallets_and_nothing_else() {
        for (String path :
                List.of("/", "/v1/health", "/metrics", "/till.token", "/es/request/../../kiosk.toml", "/es/response")) {
            HttpResponse<String> response = kiosk.client()
                    .send(HttpRequest.newBuilder(URI.create(listener.url(path)))
                            .header("Authorization", "Bearer " + new TillToken(kiosk.home()).value()));
            assertThat(response.statusCode()).as(path).isEqualTo(404);
            assertThat(response.headers().firstValue("Server")).isEmpty();
        }
    }

    @Test
    void a_body_may_have_512_kib_and_a_larger_one_leaves_the_check_unharmed() throws IOException {
        Visit visit = Visit.to(kiosk, "es");
        String body = visit.wallet().body() + "&padding=";
        String largest = body + "x".repeat(WalletListener.MAX_BODY - body.length());
        byte[] huge = (largest + "x".repeat(3 * InputFile.MIB)).getBytes(US_ASCII);

        assertThat(visit.post(largest + "x").body()).contains("limit of 512 KiB");
        assertThat(kiosk.client()
                        .send(HttpRequest.newBuilder(URI.create(listener.url("/es/response")))
                                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(huge))))
                        .statusCode())
                .isEqualTo(413);
        try (SSLSocket socket = connect()) {
            assertThat(statusLine(
                            socket,
                            "POST /es/response HTTP/1.1\r\nHost: localhost\r\nContent-Length: 999999999\r\n\r\n"))
                    .contains(" 413 ");
        }
        assertThat(visit.post(largest).statusCode()).isEqualTo(200);
        assertThat(visit.state()).isEqualTo("pass");
    }

    @Test
    void a_flood_of_junk_gets_429_and_an_honest_check_from_the_same_address_passes() {
        String url = listener.url("/es/response");
        assertThat(IntStream.range(0, 10 * JunkLimit.BURST)
                        .map(i -> kiosk.client().postForm(url, "junk").statusCode())
                        .anyMatch(status -> status == 429))
                .isTrue();
        assertThat(Visit.to(kiosk, "es").answer()).isEqualTo("pass");
    }

    @Test
    void the_junk_limit_recovers_with_time() {
        AtomicLong nanos = new AtomicLong();
        JunkLimit limit = new JunkLimit(nanos::get);
        assertThat(Stream.generate(limit::exceeded).takeWhile(over -> !over).count())
                .isEqualTo(JunkLimit.BURST);
        nanos.addAndGet(Duration.ofSeconds(1).toNanos());
        assertThat(Stream.generate(limit::exceeded).takeWhile(over -> !over).count())
                .isEqualTo(JunkLimit.PER_SECOND);
    }

    @Test
    void idle_and_slow_clients_do_not_stop_an_honest_check() throws IOException {
        List<Socket> crowd = new ArrayList<>();
        try {
            for (int i = 0; i < Crowd.MAX_CONNECTIONS + 50; i++) {
                crowd.add(new Socket(InetAddress.getLoopbackAddress(), listener.port()));
            }
            for (int i = 0; i < 40; i++) {
                Socket slow = connect();
                crowd.add(slow);
                slow.getOutputStream()
                        .write(("POST /es/response HTTP/1.1\r\nHost: localhost\r\nContent-Length: 500000\r\n\r\n"
                                        + "x".repeat(300_000))
                                .getBytes(US_ASCII));
            }
            assertThat(Visit.to(kiosk, "es").answer()).isEqualTo("pass");
            assertThat(crowd.get(0).getInputStream().read()).isIn(-1, 21);
        } finally {
            for (Socket socket : crowd) {
                socket.close();
            }
        }
    }

    @Test
    void a_request_that_is_not_http_is_the_clients_fault() throws IOException {
        for (String request : List.of(
                "GET /%zz HTTP/1.1\r\nHost: a\r\n\r\n",
                "GET /%2e%2e/x HTTP/1.1\r\nHost: a\r\n\r\n",
                "POST /es/response HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n",
                "OPTIONS * HTTP/1.1\r\nHost: a\r\n\r\n")) {
            try (SSLSocket socket = connect()) {
                assertThat(statusLine(socket, request)).as(request).containsPattern(" 4\\d\\d ");
            }
        }
    }
}
