package app.carded.evidence.mdoc;

import static app.carded.evidence.Rejection.require;

import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.Cbor;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.time.Instant;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Members that ISO 18013-5 requires. One that is missing, or of another type, makes the document malformed. */
final class Members {
    private Members() {}

    static CBORObject any(CBORObject parent, String name) {
        return Cbor.member(parent, name).orElseThrow(Members::malformed);
    }

    static CBORObject map(CBORObject parent, String name) {
        return Cbor.member(parent, name, CBORType.Map).orElseThrow(Members::malformed);
    }

    static CBORObject array(CBORObject parent, String name) {
        return Cbor.member(parent, name, CBORType.Array).orElseThrow(Members::malformed);
    }

    static String text(CBORObject parent, String name) {
        return Cbor.string(parent, name).orElseThrow(Members::malformed);
    }

    static long integer(CBORObject parent, String name) {
        return Cbor.integer(parent, name).orElseThrow(Members::malformed);
    }

    static Instant instant(CBORObject parent, String name) {
        return Cbor.instant(parent, name).orElseThrow(Members::malformed);
    }

    /** Minor versions only add members. */
    static void requireVersionOne(CBORObject parent) {
        require(text(parent, "version").startsWith("1."), Reason.MALFORMED);
    }

    static CBORObject opened(CBORObject embedded) {
        require(embedded.getType() == CBORType.ByteString && embedded.HasOneTag(Cbor.EMBEDDED), Reason.MALFORMED);
        return Cbor.parse(embedded.GetByteString(), "An embedded item");
    }

    static byte[] asReceived(Cbor.Received response, CBORObject embedded) {
        return response.encodingOf(embedded).orElseThrow(Members::malformed);
    }

    /** Tags are dropped, which leaves a date as its text. Bytes, such as a portrait, are no age and become null. */
    static JsonNode asJson(CBORObject value) {
        JsonNodeFactory json = JsonNodeFactory.instance;
        return switch (value.getType()) {
            case Boolean -> json.booleanNode(value.isTrue());
            case TextString -> json.stringNode(value.AsString());
            case Integer -> value.CanValueFitInInt64() ? json.numberNode(value.AsInt64Value()) : json.nullNode();
            case FloatingPoint -> json.numberNode(value.AsDoubleValue());
            case Array ->
                json.arrayNode()
                        .addAll(value.getValues().stream().map(Members::asJson).toList());
            case Map -> {
                ObjectNode object = json.objectNode();
                for (Map.Entry<CBORObject, CBORObject> entry : value.getEntries()) {
                    if (entry.getKey().getType() == CBORType.TextString
                            && !entry.getKey().isTagged()) {
                        object.set(entry.getKey().AsString(), asJson(entry.getValue()));
                    }
                }
                yield object;
            }
            default -> json.nullNode();
        };
    }

    private static Rejection malformed() {
        return new Rejection(Reason.MALFORMED);
    }
}
