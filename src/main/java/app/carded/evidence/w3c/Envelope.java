package app.carded.evidence.w3c;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Takes a JWT out of what W3C documents wrap it in: nothing, a data URL, or an object whose id is a data URL. */
final class Envelope {
    private static final Pattern PRESENTATION = Pattern.compile("data:application/vp\\+(ld\\+json\\+)?jwt[;,]");
    private static final Pattern CREDENTIAL = Pattern.compile("data:application/vc\\+(ld\\+json\\+)?(sd-)?jwt[;,]");

    private Envelope() {}

    static Optional<String> presentation(JsonNode node) {
        return open(node, PRESENTATION);
    }

    /** The Spanish protocol labels a plain JWT as an SD-JWT, so one with no disclosures is read as the JWT it is. */
    static Optional<String> credential(JsonNode node) {
        return open(node, CREDENTIAL)
                .map(token -> token.endsWith("~") ? token.substring(0, token.length() - 1) : token);
    }

    /** The one item of a value that may be an item or an array. Empty where an array has none or several. */
    static Optional<JsonNode> only(JsonNode node) {
        return node.isArray()
                ? Optional.of(node).filter(array -> array.size() == 1).map(array -> array.get(0))
                : Optional.of(node);
    }

    private static Optional<String> open(JsonNode node, Pattern mediaType) {
        JsonNode content = node.isObject() ? node.path("id") : node;
        if (!content.isString()) {
            return Optional.empty();
        }
        String text = content.stringValue();
        Matcher prefix = mediaType.matcher(text);
        if (prefix.lookingAt()) {
            return Optional.of(text.substring(prefix.end()));
        }
        return node.isString() ? Optional.of(text) : Optional.empty();
    }
}
