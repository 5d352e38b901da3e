package app.carded.practice;

import app.carded.crypto.Tls;
import app.carded.input.Form;
import app.carded.input.Refusal;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What a practice wallet runs on for one check: a clock, and HTTPS to the kiosk. */
public final class Phone {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final HttpClient client;
    private final Clock clock;
    private final List<Integer> replies = new ArrayList<>();

    /** The clock is in the shop's time zone. */
    Phone(HttpClient client, Clock clock) {
        this.client = client;
        this.clock = clock;
    }

    /** A client that trusts these certificates and no others, so it can reach one kiosk alone. */
    static HttpClient clientTrusting(List<X509Certificate> anchors) {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .connectTimeout(PATIENCE)
                .sslContext(Tls.client(anchors))
                .build();
    }

    /** One parameter of a link's query. */
    public static String parameter(String link, String name) {
        return Form.parse(link.substring(link.indexOf('?') + 1))
                .get(name)
                .orElseThrow(() -> new Refusal("This QR is for another kind of wallet; show the one that fits."));
    }

    public Instant now() {
        return clock.instant();
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    /** Fetches a request. */
    public String get(String address) {
        HttpResponse<String> reply = send(to(address).GET());
        if (reply.statusCode() != 200) {
            throw new Refusal("The check of this QR is closed; start a new one.");
        }
        return reply.body();
    }

    /** Posts a URL-encoded answer. */
    public void post(String address, String form) {
        replies.add(send(to(address)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)))
                .statusCode());
    }

    /** The HTTP status of each answer posted so far. */
    List<Integer> replies() {
        return List.copyOf(replies);
    }

    public static HttpRequest.Builder to(String address) {
        if (!address.startsWith("https://")) {
            throw new Refusal("A wallet speaks HTTPS alone; correct the kiosk's public URL.");
        }
        return HttpRequest.newBuilder(URI.create(address)).timeout(PATIENCE);
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new Refusal("The practice wallet cannot reach the kiosk; check that its listener is running.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("The practice wallet was stopped.", e);
        }
    }
}
