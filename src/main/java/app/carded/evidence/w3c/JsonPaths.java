package app.carded.evidence.w3c;

import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Text;
import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.JsonPathException;
import com.jayway.jsonpath.Option;
import com.jayway.jsonpath.spi.json.Jackson3JsonNodeJsonProvider;
import com.jayway.jsonpath.spi.mapper.Jackson3MappingProvider;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** JSONPath over Jackson's trees. */
final class JsonPaths {
    /** Names and indexes alone, eight at most: no scripts, filters, wildcards, functions or deep scans. */
    private static final Pattern PLAIN = Pattern.compile(
            "\\$(\\.[A-Za-z_][\\w-]{0,63}|\\[\\d{1,3}]|\\['[\\w@-]{1,64}']|\\[\"[\\w@-]{1,64}\"]){0,8}");

    private static final Configuration TREES = Configuration.builder()
            .jsonProvider(new Jackson3JsonNodeJsonProvider(Json.mapper()))
            .mappingProvider(new Jackson3MappingProvider(Json.mapper()))
            .options(Option.SUPPRESS_EXCEPTIONS, Option.ALWAYS_RETURN_LIST)
            .build();

    private JsonPaths() {}

    /** A path of a presentation definition, which the shop wrote. */
    static JsonPath compile(String path) {
        try {
            return JsonPath.compile(path);
        } catch (JsonPathException | IllegalArgumentException e) {
            throw new Refusal(
                    "The presentation definition has a path that is not JSONPath: " + Text.quoted(path) + ".", e);
        }
    }

    /** A path that a wallet wrote. */
    static JsonPath compileUntrusted(String path) {
        Rejection.require(PLAIN.matcher(path).matches(), Reason.SUBMISSION_MISMATCH);
        return JsonPath.compile(path);
    }

    static List<JsonNode> select(JsonPath path, JsonNode document) {
        JsonNode found = path.read(document, TREES);
        return found == null
                ? List.of()
                : found.valueStream().filter(node -> !node.isNull()).toList();
    }
}
