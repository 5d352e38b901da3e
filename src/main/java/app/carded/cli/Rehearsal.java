package app.carded.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.check.Outcome;
import app.carded.check.TillToken;
import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import app.carded.input.Json;
import app.carded.practice.Scenario;
import app.carded.settings.Settings;
import app.carded.tls.LocalAuthority;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.JsonNode;

/**
 * Runs make-believe checks before the first customer, so that their check meets loaded classes and compiled code. They
 * run on a practice kiosk of their own: the shop's journal and trust never see them.
 */
final class Rehearsal {
    private static final Duration LENGTH = Duration.ofSeconds(2);

    private final PracticeKiosk stage;
    private final Settings settings;

    private Rehearsal(PracticeKiosk stage) {
        this.stage = stage;
        this.settings = stage.kiosk().shop().settings();
    }

    /** A kiosk that cannot rehearse is only slower at first, so nothing that goes wrong here stops it. */
    static void before(Kiosk real) {
        try {
            real.shop().trust().snapshot();
            try (PracticeKiosk stage = PracticeKiosk.open("en")) {
                Thread tidy = new Thread(stage::close);
                Runtime.getRuntime().addShutdownHook(tidy);
                new Rehearsal(stage).play();
                Runtime.getRuntime().removeShutdownHook(tidy);
            }
            // Hands the rehearsal's memory back to the system.
            System.gc();
        } catch (IOException | RuntimeException unrehearsed) {
            // The first check loads what it needs itself.
        }
    }

    private void play() throws IOException {
        stage.kiosk().start();
        Collection<Scenario> adults = stage.practice().scenarios().stream()
                .filter(scenario -> scenario.expected() == Outcome.PASS)
                .collect(Collectors.toMap(Scenario::link, scenario -> scenario, (first, later) -> first))
                .values();
        long start = System.nanoTime();
        do {
            for (Scenario adult : adults) {
                JsonNode check = till("/v1/checks", "{\"category\":\"alcohol\",\"reference\":\"rehearsal\"}");
                stage.practice()
                        .play(adult, check.path("links").path(adult.link()).stringValue());
                till("/v1/checks/" + check.path("id").stringValue() + "?wait=1", "");
            }
            connectAsNewPhone();
        } while (System.nanoTime() - start < LENGTH.toNanos());
    }

    private JsonNode till(String path, String body) throws IOException {
        HttpURLConnection call = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + settings.till().port() + path)
                        .toURL()
                        .openConnection(Proxy.NO_PROXY);
        call.setRequestProperty(
                "Authorization", "Bearer " + new TillToken(stage.home().home()).value());
        if (!body.isEmpty()) {
            call.setDoOutput(true);
            call.getOutputStream().write(body.getBytes(UTF_8));
        }
        try (InputStream reply = call.getInputStream()) {
            return Json.parse(reply.readAllBytes(), "The till API's reply");
        }
    }

    /** The practice wallet keeps its connection, and every real customer comes with a handshake. */
    private void connectAsNewPhone() throws IOException {
        SSLContext phone =
                Tls.client(Certificates.read(new LocalAuthority(stage.home().home()).certificateFile()));
        try (Socket socket = phone.getSocketFactory()
                .createSocket(
                        InetAddress.getLoopbackAddress(), settings.listener().port())) {
            socket.getOutputStream().write("GET / HTTP/1.0\r\n\r\n".getBytes(US_ASCII));
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
    }
}
