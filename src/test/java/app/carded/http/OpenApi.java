package app.carded.http;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Json;
import app.carded.testing.Client;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Holds responses to docs/till-api.yaml, and remembers which of its responses have been seen. */
final class OpenApi {
    private final JsonNode document = new YAMLMapper().readTree(Path.of("docs/till-api.yaml"));
    private final Set<String> seen = new TreeSet<>();

    HttpResponse<String> holds(HttpResponse<String> response) {
        String path = response.uri().getPath().replaceFirst("(/v1/checks)/.+", "$1/{id}");
        String method = response.request().method().toLowerCase(Locale.ROOT);
        String name = method + " " + path + " " + response.statusCode();
        JsonNode described = document.path("paths")
                .path(path)
                .path(method)
                .path("responses")
                .path(String.valueOf(response.statusCode()));
        JsonNode resolved = described.has("$ref")
                ? document.at(described.path("$ref").stringValue().substring(1))
                : described;
        String type =
                response.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");

        assertThat(resolved.path("content").has(type)).as(name + " as " + type).isTrue();
        if (type.endsWith("json")) {
            ObjectNode schema = ((ObjectNode)
                            resolved.path("content").path(type).path("schema"))
                    .deepCopy()
                    .set("components", document.path("components"));
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(schema)
                            .validate(Client.json(response)))
                    .as(name)
                    .isEmpty();
        }
        seen.add(name);
        return response;
    }

    List<String> unseen() {
        List<String> all = new ArrayList<>();
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> operation
                        .path("responses")
                        .propertyNames()
                        .forEach(status -> all.add(method + " " + path + " " + status))));
        all.removeAll(seen);
        return all;
    }

    List<String> values(String schema) {
        return Json.strings(
                document.path("components").path("schemas").path(schema).path("enum"));
    }
}
