package app.carded.proof;

import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import com.upokecenter.cbor.CBORException;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Changes a layer as a bad line or a forger would: half of the time blindly, and half with an eye to its structure. */
final class Mutator {
    private static final String MARKS = "\"{}[],:.~=&%+\\ \n\0-_019Aaz\u00ff\u00f5\u00f4\u00d8\u009f\u00bf";
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "false",
            "0",
            "1",
            "-1",
            "18",
            "1990",
            "1e400",
            "0.5",
            "99999999999999999999",
            "\"\"",
            "\"none\"",
            "\"HS256\"",
            "\"ES384\"",
            "\"true\"",
            "\"1990-05-17\"",
            "\"$\"",
            "[]",
            "{}",
            "[[]]",
            "[null]");
    private static final List<String> NAMES = List.of(
            "alg",
            "crit",
            "b64",
            "jwk",
            "kid",
            "x5c",
            "zip",
            "nonce",
            "aud",
            "exp",
            "nbf",
            "state",
            "error",
            "vp",
            "vc",
            "vp_token",
            "response",
            "id",
            "type",
            "path_nested",
            "_sd",
            "_sd_alg",
            "...",
            "cnf",
            "status",
            "birthdate",
            "age_over_18");
    private static final JsonMapper JSON = new JsonMapper();

    private final Random random;
    private final SigningKey stranger = SigningKey.generate(KeyType.P256);

    Mutator(long seed) {
        random = new Random(seed);
    }

    /** Never the genuine content itself. */
    String mutate(Layer layer) {
        String changed = layer.genuine();
        while (changed.equals(layer.genuine())) {
            changed = random.nextBoolean() ? bytes(changed) : structure(layer.shape(), changed);
        }
        return changed;
    }

    private String structure(Layer.Shape shape, String content) {
        return switch (shape) {
            case BYTES -> bytes(bytes(content));
            case FORM -> pieces(content, "&");
            case JSON -> json(content);
            case JOSE -> jose(content);
            case CBOR -> cbor(content);
            case SD_JWT -> pieces(content, "~");
        };
    }

    private String bytes(String content) {
        if (content.isEmpty()) {
            return "\0";
        }
        // Parsers go wrong at the two ends more than their share of the length would find.
        int at = switch (random.nextInt(10)) {
            case 0 -> random.nextInt(Math.min(8, content.length()));
            case 1 -> content.length() - 1 - random.nextInt(Math.min(4, content.length()));
            default -> random.nextInt(content.length());
        };
        String before = content.substring(0, at);
        int end = Math.min(content.length(), at + 1 + random.nextInt(24));
        char mark = MARKS.charAt(random.nextInt(MARKS.length()));
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> before + (char) (content.charAt(at) ^ (1 << random.nextInt(8))) + content.substring(at + 1);
            case 3 -> before + (char) random.nextInt(256) + content.substring(at + 1);
            case 4 -> before + mark + content.substring(at + 1);
            case 5 -> before + mark + content.substring(at);
            case 6 -> before + content.substring(end);
            case 7 -> content.substring(0, end) + content.substring(at);
            case 8 -> before;
            default -> content + mark;
        };
    }

    /** Drops, repeats, swaps or empties one of the pieces between separators. */
    private String pieces(String content, String separator) {
        List<String> pieces = new ArrayList<>(List.of(content.split(Pattern.quote(separator), -1)));
        int at = random.nextInt(pieces.size());
        switch (random.nextInt(4)) {
            case 0 -> pieces.remove(at);
            case 1 -> pieces.add(at, pick(pieces));
            case 2 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
            default -> pieces.set(at, "");
        }
        return String.join(separator, pieces);
    }

    /** Changes what a part of a JWS or a JWE decodes to. A forger may also sign the result with a key of their own. */
    private String jose(String token) {
        String[] parts = token.split("\\.", -1);
        int at = random.nextInt(parts.length);
        String part = Layer.decode(parts[at]);
        boolean isJson = at == 0 || (at == 1 && parts.length == 3);
        parts[at] = Layer.encode(isJson ? json(part) : bytes(part));
        String changed = String.join(".", parts);
        return switch (random.nextInt(8)) {
            case 0 -> pieces(token, ".");
            case 1 -> Layer.encode("{\"alg\":\"none\"}") + "." + parts[1] + ".";
            case 2 -> Layer.signedLike(changed, Layer.decode(parts[1]), stranger);
            default -> changed;
        };
    }

    private String json(String content) {
        JsonNode root = JSON.readTree(content);
        List<JsonNode> nodes = new ArrayList<>();
        collect(root, nodes);
        JsonNode parent = pick(nodes.stream().filter(node -> !node.isEmpty()).toList());
        int at = random.nextInt(parent.size());
        JsonNode old = parent.valueStream().toList().get(at);
        JsonNode value = switch (random.nextInt(6)) {
            case 0 -> pick(nodes).deepCopy();
            case 1 -> JSON.createArrayNode().add(old.deepCopy());
            case 2 -> old.isString() ? JSON.stringNode(bytes(old.stringValue())) : JSON.booleanNode(true);
            default -> JSON.readTree(pick(VALUES));
        };
        int action = random.nextInt(5);
        if (parent instanceof ObjectNode object) {
            String name = List.copyOf(object.propertyNames()).get(at);
            switch (action) {
                case 0 -> object.remove(name);
                case 1 -> object.set(pick(NAMES), value);
                case 2 -> {
                    // A second member of the same name, which two parsers may settle differently.
                    object.set("\0", value);
                    return root.toString().replace("\"\\u0000\":", '"' + name + "\":");
                }
                default -> object.set(name, value);
            }
        } else if (parent instanceof ArrayNode array) {
            switch (action) {
                case 0 -> array.remove(at);
                case 1, 2 -> array.insert(at + action - 1, value);
                default -> array.set(at, value);
            }
        }
        return root.toString();
    }

    private static void collect(JsonNode node, List<JsonNode> all) {
        all.add(node);
        node.forEach(child -> collect(child, all));
    }

    private String cbor(String content) {
        return Layer.text(
                changed(CBORObject.DecodeFromBytes(Layer.bytes(content))).EncodeToBytes());
    }

    /** Walks down to one item, also through byte strings that hold CBOR, and replaces it. */
    private CBORObject changed(CBORObject item) {
        boolean container = item.getType() == CBORType.Map || item.getType() == CBORType.Array;
        if (container && item.size() > 0 && random.nextInt(20) > 0) {
            return withChangedChild(item);
        }
        if (item.getType() == CBORType.ByteString && random.nextInt(5) > 0) {
            CBORObject inside = CBORObject.FromObject(changedBytes(item.GetByteString()));
            return item.isTagged() ? inside.WithTag(item.getMostInnerTag()) : inside;
        }
        return switch (random.nextInt(6)) {
            case 0 -> item.isTagged() ? item.Untag() : item.WithTag(pick(List.of(0, 2, 18, 24, 1004)));
            case 1 -> CBORObject.NewArray().Add(item);
            case 2 ->
                item.getType() == CBORType.TextString ? CBORObject.FromObject(bytes(item.AsString())) : CBORObject.True;
            case 3 -> CBORObject.FromObject(new byte[random.nextInt(3) * 32]);
            default -> CBORObject.FromJSONString(pick(VALUES));
        };
    }

    private byte[] changedBytes(byte[] content) {
        try {
            return changed(CBORObject.DecodeFromBytes(content)).EncodeToBytes();
        } catch (CBORException notCbor) {
            return Layer.bytes(bytes(Layer.text(content)));
        }
    }

    private CBORObject withChangedChild(CBORObject parent) {
        List<CBORObject> keys = parent.getType() == CBORType.Map
                ? List.copyOf(parent.getKeys())
                : IntStream.range(0, parent.size())
                        .mapToObj(CBORObject::FromObject)
                        .toList();
        // The longer of two, or the short members at the top would take most of the mutations.
        CBORObject key = Collections.max(
                List.of(pick(keys), pick(keys)),
                Comparator.comparingLong(each -> parent.get(each).CalcEncodedSize()));
        CBORObject child = parent.get(key);
        int action = random.nextInt(20);
        if (action == 0) {
            parent.Remove(parent.getType() == CBORType.Map ? key : child);
        } else if (action > 2) {
            parent.set(key, changed(child));
        } else {
            CBORObject copy = CBORObject.DecodeFromBytes(child.EncodeToBytes());
            return parent.getType() == CBORType.Map
                    ? parent.Set(changed(key), copy)
                    : parent.Add(action == 1 ? copy : changed(copy));
        }
        return parent;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
