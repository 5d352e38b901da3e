package app.carded.http;

import app.carded.check.Order;
import app.carded.check.Sale;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the body of {@code POST /v1/checks}. An unknown field is refused: it may be a stricter rule, misspelt. */
final class OrderJson {
    private static final List<String> FIELDS = List.of("category", "categories", "minimumAge", "reference", "display");

    private OrderJson() {}

    static Order read(byte[] body) {
        ObjectNode json = Json.parseObject(Text.decode(body, "The body"), "The body");
        for (String name : json.propertyNames()) {
            if (!FIELDS.contains(name)) {
                throw new Refusal("%s is not a known field; did you mean %s?"
                        .formatted(Text.quoted(name), Text.nearest(name, FIELDS).orElseThrow()));
            }
        }
        List<String> categories = new ArrayList<>();
        field(json, "category", JsonNode::isString, "a string").ifPresent(one -> categories.add(one.stringValue()));
        field(
                        json,
                        "categories",
                        many -> many.isArray() && many.valueStream().allMatch(JsonNode::isString),
                        "an array of strings")
                .ifPresent(many -> categories.addAll(Json.strings(many)));
        return new Order(
                new Sale(
                        categories,
                        field(json, "minimumAge", JsonNode::isInt, "a whole number")
                                .map(JsonNode::intValue)),
                field(json, "reference", JsonNode::isString, "a string")
                        .map(JsonNode::stringValue)
                        .orElse(""),
                field(json, "display", JsonNode::isBoolean, "true or false")
                        .map(JsonNode::booleanValue)
                        .orElse(true));
    }

    private static Optional<JsonNode> field(JsonNode json, String name, Predicate<JsonNode> isRight, String expected) {
        Optional<JsonNode> value = json.optional(name).filter(node -> !node.isNull());
        if (value.isPresent() && !isRight.test(value.get())) {
            throw new Refusal(name + " must be " + expected + ".");
        }
        return value;
    }
}
