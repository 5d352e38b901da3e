package app.carded.evidence.sdjwt;

import app.carded.crypto.Bytes;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Puts each disclosure in the place of its digest, as steps 3 to 5 of RFC 9901, section 7.1 have it. */
final class Disclosures {
    private static final String DIGESTS = "_sd";
    private static final String ELEMENT = "...";
    private static final String HASH = "_sd_alg";
    private static final Set<String> RESERVED = Set.of(DIGESTS, ELEMENT, HASH);

    private final Map<String, String> unused = new HashMap<>();
    private final Set<String> seen = new HashSet<>();

    private Disclosures() {}

    /** The processed payload. The signed one is left as it was. */
    static ObjectNode process(Presentation presentation) {
        Disclosures disclosures = new Disclosures();
        for (String disclosure : presentation.disclosures()) {
            require(disclosures.unused.put(presentation.digestOf(disclosure), disclosure) == null);
        }
        ObjectNode processed = disclosures.object(presentation.issuerSigned().claims(), 0);
        require(disclosures.unused.isEmpty());
        return processed;
    }

    /** Disclosures within disclosures escape the parser's limit on depth, so it is held here again. */
    private JsonNode value(JsonNode value, int depth) {
        Rejection.require(depth < Json.MAX_DEPTH, Reason.MALFORMED);
        if (value.isObject()) {
            return object(value, depth);
        }
        return value.isArray() ? array(value, depth) : value;
    }

    private ObjectNode object(JsonNode object, int depth) {
        ObjectNode processed = Json.object();
        for (Map.Entry<String, JsonNode> claim : object.properties()) {
            String name = claim.getKey();
            if (name.equals(DIGESTS)) {
                require(claim.getValue().isArray());
                for (JsonNode digest : claim.getValue()) {
                    take(digest, 3).ifPresent(disclosure -> {
                        require(disclosure.get(1).isString());
                        insert(processed, disclosure.get(1).stringValue(), disclosure.get(2), depth);
                    });
                }
            } else if (depth > 0 || !name.equals(HASH)) {
                insert(processed, name, claim.getValue(), depth);
            }
        }
        return processed;
    }

    private void insert(ObjectNode processed, String name, JsonNode value, int depth) {
        require(!RESERVED.contains(name) && !processed.has(name));
        processed.set(name, value(value, depth + 1));
    }

    private ArrayNode array(JsonNode array, int depth) {
        ArrayNode processed = Json.array();
        for (JsonNode element : array) {
            if (element.size() == 1 && element.has(ELEMENT)) {
                take(element.get(ELEMENT), 2)
                        .ifPresent(disclosure -> processed.add(value(disclosure.get(1), depth + 1)));
            } else {
                processed.add(value(element, depth + 1));
            }
        }
        return processed;
    }

    /** The digest's disclosure, a salt and then its content. Empty for a claim that is withheld, or a decoy. */
    private Optional<JsonNode> take(JsonNode digest, int size) {
        require(digest.isString() && seen.add(digest.stringValue()));
        String encoded = unused.remove(digest.stringValue());
        if (encoded == null) {
            return Optional.empty();
        }
        try {
            JsonNode disclosure = Json.parse(Bytes.fromBase64url(encoded, "A disclosure"), "A disclosure");
            require(disclosure.isArray()
                    && disclosure.size() == size
                    && disclosure.get(0).isString());
            return Optional.of(disclosure);
        } catch (Refusal unreadable) {
            throw new Rejection(Reason.DISCLOSURE_INVALID);
        }
    }

    private static void require(boolean holds) {
        Rejection.require(holds, Reason.DISCLOSURE_INVALID);
    }
}
