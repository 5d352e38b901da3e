package app.carded.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.check.Shop;
import app.carded.check.TillToken;
import app.carded.crypto.Tls;
import app.carded.input.Json;
import app.carded.settings.Settings;
import app.carded.storage.Home;
import app.carded.tls.ServerCertificate;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.JsonNode;

/** Calls a running kiosk on loopback, as a till or a phone would. */
final class Caller {
    private static final int PATIENCE_MILLIS = 5_000;
    private static final int KNOCKS = 8;

    private final Home home;
    private final Settings settings;

    Caller(Shop shop) {
        this.home = shop.home();
        this.settings = shop.settings();
    }

    /** Has both listeners make their threads and buffers, with calls that change nothing. */
    void knock() throws IOException {
        for (int i = 0; i < KNOCKS; i++) {
            till("/v1/health", "");
            connectAsNewPhone();
        }
    }

    /** A GET, or a POST where there is a body. */
    JsonNode till(String path, String body) throws IOException {
        HttpURLConnection call = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + settings.till().port() + path)
                        .toURL()
                        .openConnection(Proxy.NO_PROXY);
        call.setReadTimeout(PATIENCE_MILLIS);
        call.setRequestProperty("Authorization", "Bearer " + new TillToken(home).value());

        if (!body.isEmpty()) {
            call.setDoOutput(true);
            call.getOutputStream().write(body.getBytes(UTF_8));
        }
        try (InputStream reply = call.getInputStream()) {
            return Json.parse(reply.readAllBytes(), "The till API's reply");
        }
    }

    /** The practice wallet keeps its connection, and every real customer comes with a handshake. */
    void connectAsNewPhone() throws IOException {
        SSLContext phone =
                Tls.client(ServerCertificate.of(home, settings.listener()).chain());
        try (Socket socket = phone.getSocketFactory()
                .createSocket(
                        InetAddress.getLoopbackAddress(), settings.listener().port())) {
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.getOutputStream().write("GET / HTTP/1.0\r\n\r\n".getBytes(US_ASCII));
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
    }
}
