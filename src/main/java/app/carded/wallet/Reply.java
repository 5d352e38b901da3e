package app.carded.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.input.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The answer to a {@link Call}. */
public record Reply(int status, String contentType, byte[] body, Map<String, String> headers) {

    public static Reply of(String contentType, String body) {
        return new Reply(200, contentType, body.getBytes(UTF_8), Map.of());
    }

    public static Reply json(int status, JsonNode body) {
        return new Reply(status, "application/json", Json.bytes(body), Map.of());
    }

    /** For evidence that was judged, pass and fail alike. */
    public static Reply received() {
        return json(200, Json.object());
    }

    /** An error as OAuth writes it. */
    public static Reply error(int status, String code, String description) {
        return json(status, Json.object().put("error", code).put("error_description", description));
    }

    public static Reply noOpenCheck(int status) {
        return error(status, "invalid_request", "No such check is open; ask the cashier for a new code.");
    }

    public Reply with(String header, String value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.put(header, value);
        return new Reply(status, contentType, body, all);
    }
}
