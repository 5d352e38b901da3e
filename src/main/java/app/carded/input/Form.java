package app.carded.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An {@code application/x-www-form-urlencoded} body or query. It has no {@code toString}: it may hold evidence. */
public final class Form {
    public static final int MAX_FIELDS = 32;

    private final Map<String, String> fields;

    private Form(Map<String, String> fields) {
        this.fields = fields;
    }

    public static Form parse(String body) {
        String[] pairs = body.strip().split("&", MAX_FIELDS + 1);
        if (pairs.length > MAX_FIELDS) {
            throw new Refusal("The form has more than " + MAX_FIELDS + " fields.");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals > 0
                    && fields.put(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))) != null) {
                throw new Refusal("The form repeats a field.");
            }
        }
        return new Form(fields);
    }

    /** Encodes names and values, given in turn. */
    public static String encode(String... namesAndValues) {
        return IntStream.range(0, namesAndValues.length / 2)
                .mapToObj(i -> namesAndValues[2 * i] + "="
                        + URLEncoder.encode(namesAndValues[2 * i + 1], UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("&"));
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    private static String decode(String text) {
        if (text.indexOf('%') < 0 && text.indexOf('+') < 0) {
            return text;
        }
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal("The form has a broken percent escape.");
        }
    }
}
