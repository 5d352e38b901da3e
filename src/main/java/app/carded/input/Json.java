package app.carded.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Strict JSON: one value, no duplicate keys, bounded depth, and errors that never echo the content. */
public final class Json {
    public static final int MAX_DEPTH = 64;

    /** Bounds the tree in memory: a list of 32 MiB that is all brackets would otherwise take gigabytes. */
    public static final int MAX_TOKENS = 2_000_000;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxTokenCount(MAX_TOKENS)
                            .maxStringLength(32 * InputFile.MIB)
                            .maxNumberLength(100)
                            .build())
                    .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
                    .disable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    /** Parses UTF-8. {@code what} names the input in the refusal. */
    public static JsonNode parse(byte[] json, String what) {
        try {
            JsonNode node = MAPPER.readTree(json);
            if (node.isMissingNode()) {
                throw new Refusal(what + " is empty; JSON was expected.");
            }
            return node;
        } catch (StreamConstraintsException e) {
            throw new Refusal("%s is past a limit of JSON: %d levels deep, %d tokens, numbers of 100 digits."
                    .formatted(what, MAX_DEPTH, MAX_TOKENS));
        } catch (JacksonException e) {
            // The cause is dropped: Jackson's messages quote the input.
            TokenStreamLocation at = e.getLocation();
            String place = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
            throw new Refusal(
                    "%s is not valid JSON%s; it is cut off, mistyped or repeats a key.".formatted(what, place));
        }
    }

    public static JsonNode parse(String json, String what) {
        return parse(json.getBytes(UTF_8), what);
    }

    public static ObjectNode parseObject(byte[] json, String what) {
        if (parse(json, what) instanceof ObjectNode object) {
            return object;
        }
        throw new Refusal(what + " must be a JSON object.");
    }

    public static ObjectNode parseObject(String json, String what) {
        return parseObject(json.getBytes(UTF_8), what);
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    public static ArrayNode array(Collection<String> strings) {
        ArrayNode array = array();
        strings.forEach(array::add);
        return array;
    }

    /** The member if it is a string. Nothing is coerced: the number 1 is not "1". */
    public static Optional<String> string(JsonNode parent, String name) {
        JsonNode member = parent.path(name);
        return member.isString() ? Optional.of(member.stringValue()) : Optional.empty();
    }

    /** The strings of a value that may be one string or an array, as {@code aud} and {@code type} may. */
    public static List<String> strings(JsonNode value) {
        if (value.isString()) {
            return List.of(value.stringValue());
        }
        return value.isArray()
                ? value.valueStream()
                        .filter(JsonNode::isString)
                        .map(JsonNode::stringValue)
                        .toList()
                : List.of();
    }

    public static byte[] bytes(JsonNode node) {
        return MAPPER.writeValueAsBytes(node);
    }

    public static String pretty(JsonNode node) {
        return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(node);
    }

    /** For libraries that work on Jackson's trees, and for streaming output. */
    public static JsonMapper mapper() {
        return MAPPER;
    }
}
