package app.carded.testing;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.TillToken;
import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A till and a phone for one home: the till API with its token, and HTTPS that trusts the home's CA alone. */
public final class Client {
    private final Home home;
    private final String tillUrl;
    private final HttpClient http;

    public Client(Home home) {
        this.home = home;
        this.tillUrl =
                "http://127.0.0.1:" + new SettingsFile(home).read().till().port();
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(Tls.client(Certificates.read(home.file("tls/ca.pem"))))
                .build();
    }

    /** A check as the till sees it. */
    public record Opened(String id, Map<String, String> links) {
        public String link(String profile) {
            assertThat(links).containsKey(profile);
            return links.get(profile);
        }

        /** One parameter of a profile's link. */
        public String parameter(String profile, String name) {
            return Form.parse(link(profile).split("\\?", 2)[1]).get(name).orElseThrow();
        }
    }

    public Opened open(String category) {
        return openWith("{\"category\":\"" + category + "\"}");
    }

    public Opened openWith(String json) {
        HttpResponse<String> response = till("POST", "/v1/checks", json);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(201);
        Map<String, String> links = new LinkedHashMap<>();
        json(response).path("links").forEachEntry((key, link) -> links.put(key, link.stringValue()));
        return new Opened(json(response).path("id").stringValue(), links);
    }

    public String state(Opened check) {
        return json(till("GET", "/v1/checks/" + check.id(), "")).path("state").stringValue();
    }

    public HttpResponse<String> till(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = tillRequest(path)
                .header("Authorization", "Bearer " + new TillToken(home).value())
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    /** A request to the till API with no token. */
    public HttpRequest.Builder tillRequest(String path) {
        return HttpRequest.newBuilder(URI.create(tillUrl + path));
    }

    public HttpResponse<String> get(String url) {
        return send(HttpRequest.newBuilder(URI.create(url)));
    }

    public HttpResponse<String> postForm(String url, String body) {
        return send(HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return http.send(request.timeout(Duration.ofSeconds(60)).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public HttpClient http() {
        return http;
    }

    public static JsonNode json(HttpResponse<String> response) {
        return Json.parse(response.body(), "The response");
    }
}
