package app.carded.installer;

import app.carded.check.TillToken;
import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.peers.SpanishWallet;
import app.carded.practice.QrPixels;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.time.Instant;
import javax.imageio.ImageIO;
import tools.jackson.databind.JsonNode;

/**
 * The till and the phone of {@code installer/check}, against an installed kiosk that is running. Arguments: its home,
 * and how many checks must pass. Where there is a display, the first link is read from the screen.
 */
public final class Customer {
    private static final int GLANCES = 60;

    private final Home home;
    private final HttpClient http;
    private final String till;
    private final KeyPair holder = SpanishWallet.keys("EC");

    private Customer(Home home) {
        this.home = home;
        this.till = "http://127.0.0.1:" + new SettingsFile(home).read().till().port() + "/v1/checks";
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(Tls.client(Certificates.read(home.file("tls/ca.pem"))))
                .build();
    }

    public static void main(String[] args) throws Exception {
        Customer customer = new Customer(new Home(Path.of(args[0])));
        boolean window = System.getenv("DISPLAY") != null;
        Path issuer = Files.writeString(customer.home.file("issuer.txt"), SpanishWallet.did(SpanishWallet.ISSUER));
        run("carded", "trust", "add-issuer", issuer.toString(), "--for", "K", "--home", args[0]);
        int checks = Integer.parseInt(args[1]);
        for (int i = 0; i < checks; i++) {
            customer.visit(window && i == 0, customer.holder, "pass");
        }
        customer.visit(false, SpanishWallet.keys("EC"), "fail");
        System.out.println(checks + " checks passed, and a borrowed credential failed.");
    }

    private void visit(boolean fromScreen, KeyPair signer, String expected) throws Exception {
        JsonNode check = till(post(till, "{\"category\":\"alcohol\"}"));
        String link =
                fromScreen ? linkOnScreen() : check.path("links").path("es").stringValue();
        Form query = Form.parse(link.substring(link.indexOf('?') + 1));
        String request =
                send(HttpRequest.newBuilder(URI.create(query.get("request_uri").orElseThrow())));
        SpanishWallet wallet = new SpanishWallet(request, Instant.now(), holder);
        wallet.evidence.signer = signer;
        send(post(query.get("client_id").orElseThrow(), wallet.body())
                .header("Content-Type", "application/x-www-form-urlencoded"));
        String state = till(HttpRequest.newBuilder(
                        URI.create(till + "/" + check.path("id").stringValue())))
                .path("state")
                .stringValue();
        if (!state.equals(expected)) {
            throw new AssertionError("The check should be " + expected + ", and is " + state);
        }
    }

    private static String linkOnScreen() throws IOException, InterruptedException {
        for (int glance = 1; ; glance++) {
            BufferedImage screen =
                    ImageIO.read(new ByteArrayInputStream(run("import", "-silent", "-window", "root", "png24:-")));
            int width = screen.getWidth();
            int height = screen.getHeight();
            try {
                return new QrPixels(width, height, screen.getRGB(0, 0, width, height, null, 0, width)).read();
            } catch (Refusal notPaintedYet) {
                if (glance == GLANCES) {
                    throw new AssertionError("The window shows no QR.", notPaintedYet);
                }
            }
        }
    }

    private JsonNode till(HttpRequest.Builder request) throws IOException, InterruptedException {
        return Json.parse(send(request.header("Authorization", "Bearer " + new TillToken(home).value())), "The reply");
    }

    private static HttpRequest.Builder post(String url, String body) {
        return HttpRequest.newBuilder(URI.create(url)).POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> reply =
                http.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() / 100 != 2) {
            throw new AssertionError(reply.statusCode() + " " + reply.body());
        }
        return reply.body();
    }

    private static byte[] run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new AssertionError("This failed: " + String.join(" ", command));
        }
        return output;
    }
}
