package app.carded.evidence.w3c;

import app.carded.input.Json;
import app.carded.input.Refusal;
import com.jayway.jsonpath.JsonPath;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.regex.RegularExpression;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** One constraint of an input descriptor: where a value may stand in the credential, and a JSON Schema for it. */
record Field(List<JsonPath> paths, Optional<Schema> filter, boolean optional) {

    static Field read(JsonNode field) {
        List<JsonPath> paths = Json.strings(field.path("path")).stream()
                .map(JsonPaths::compile)
                .toList();
        if (paths.isEmpty()) {
            throw new Refusal("The presentation definition has a field with no path.");
        }
        return new Field(
                paths,
                field.optional("filter").map(Field::schema),
                field.path("optional").booleanValue(false));
    }

    /** An optional field may be absent. One that is there must still pass its filter. */
    boolean isMetBy(JsonNode credential) {
        boolean present = false;
        for (JsonPath path : paths) {
            for (JsonNode value : JsonPaths.select(path, credential)) {
                if (filter.isEmpty() || filter.get().validate(value).isEmpty()) {
                    return true;
                }
                present = true;
            }
        }
        return optional && !present;
    }

    /** Filters are written for ECMAScript, where a brace that starts no count is a literal. Java wants it escaped. */
    private static RegularExpression pattern(String ecmaScript) {
        return Pattern.compile(ecmaScript.replaceAll("(?<![\\\\pP])\\{(?!\\d+(,\\d*)?})", "\\\\{"))
                .asPredicate()::test;
    }

    private static Schema schema(JsonNode filter) {
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .regularExpressionFactory(Field::pattern)
                .build();
        try {
            Schema schema = SchemaRegistry.withDefaultDialect(
                            SpecificationVersion.DRAFT_7, registry -> registry.schemaRegistryConfig(config))
                    .getSchema(filter);
            schema.initializeValidators();
            return schema;
        } catch (SchemaException e) {
            throw new Refusal("The presentation definition has a filter that is not a self-contained JSON Schema.", e);
        }
    }
}
