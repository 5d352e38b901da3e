package app.carded.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.input.Form;
import java.util.Map;
import java.util.Optional;

/**
 * One request to the wallet listener, free of the server's types. It does not say where it came from.
 *
 * @param path from the public URL, such as {@code /es/response}
 * @param headers by lower-case name
 */
public record Call(String method, String path, String query, Map<String, String> headers, byte[] body) {

    public boolean isGet() {
        return method.equals("GET");
    }

    public boolean isPost() {
        return method.equals("POST");
    }

    /** What follows {@code prefix} in the path. */
    public Optional<String> after(String prefix) {
        return path.startsWith(prefix) ? Optional.of(path.substring(prefix.length())) : Optional.empty();
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    public Form form() {
        return Form.parse(new String(body, UTF_8));
    }
}
