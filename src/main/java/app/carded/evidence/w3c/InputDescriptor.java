package app.carded.evidence.w3c;

import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** One credential that a presentation definition asks for. */
record InputDescriptor(String id, List<String> groups, Formats formats, List<Field> fields) {

    static InputDescriptor read(JsonNode descriptor, Formats inherited) {
        return new InputDescriptor(
                Json.string(descriptor, "id")
                        .orElseThrow(
                                () -> new Refusal("The presentation definition has an input descriptor with no id.")),
                Json.strings(descriptor.path("group")),
                descriptor.optional("format").map(Formats::new).orElse(inherited),
                descriptor
                        .path("constraints")
                        .path("fields")
                        .valueStream()
                        .map(Field::read)
                        .toList());
    }

    boolean isMetBy(JsonNode credential) {
        return fields.stream().allMatch(field -> field.isMetBy(credential));
    }
}
