package app.carded.faults;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Json;
import app.carded.testing.Client;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** One till, on a connection that it keeps. */
public final class Till implements AutoCloseable {
    private final Wire wire;
    private final String authorization;

    Till(int port, String token) throws IOException {
        this.wire = new Wire(Wire.connect(port));
        this.authorization = "Authorization: Bearer " + token;
    }

    Wire.Answer call(String method, String path, String body) throws IOException {
        return wire.call(method, path, body, authorization);
    }

    Wire.Answer tryToOpen() throws IOException {
        return call("POST", "/v1/checks", "{\"category\":\"alcohol\"}");
    }

    Client.Opened open() throws IOException {
        JsonNode check = json(tryToOpen(), 201);
        Map<String, String> links = new HashMap<>();
        check.path("links").forEachEntry((key, link) -> links.put(key, link.stringValue()));
        return new Client.Opened(check.path("id").stringValue(), links);
    }

    String state(String id) throws IOException {
        return json(call("GET", "/v1/checks/" + id, ""), 200).path("state").stringValue();
    }

    /** The replaying customer may have delivered this check's answer, which is then still being judged. */
    String awaitState(String id) throws IOException {
        return state(id + "?wait=30");
    }

    JsonNode health() throws IOException {
        return json(call("GET", "/v1/health", ""), 200);
    }

    private static JsonNode json(Wire.Answer answer, int status) {
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        return Json.parse(answer.body(), "The till API's answer");
    }

    @Override
    public void close() {
        wire.close();
    }
}
