package app.carded.check.bundle;

import app.carded.input.Json;
import app.carded.schema.Definitions;
import app.carded.settings.BundleSettings;
import app.carded.settings.Presets;
import app.carded.storage.DataFiles;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The part of a bundle that goes into a lane's rulebook.
 *
 * @param toml the text of {@code bundle.toml}
 * @param files presets, credential definitions and schemas, which replace the lane's of the same name
 */
public record BundleRules(String toml, DataFiles files) {
    static final List<String> FOLDERS = Stream.concat(Stream.of(Presets.FOLDER), Definitions.FOLDERS.stream())
            .toList();

    static BundleRules read(JsonNode json) {
        Map<String, String> files = new TreeMap<>();
        json.path("files")
                .properties()
                .forEach(file -> files.put(file.getKey(), file.getValue().asString("")));
        return new BundleRules(Json.string(json, "toml").orElse(""), new DataFiles(files));
    }

    ObjectNode json() {
        ObjectNode json = Json.object().put("toml", toml);
        ObjectNode texts = json.putObject("files");
        files.own().forEach(texts::put);
        return json;
    }

    public BundleSettings settings() {
        return BundleSettings.parse(toml);
    }

    public DataFiles over(DataFiles lanes) {
        Map<String, String> all = new TreeMap<>(lanes.own());
        all.putAll(files.own());
        return new DataFiles(all);
    }

    /** Refuses what no lane could load. */
    void validate() {
        Presets.ids(files).forEach(id -> Presets.load(id, files));
        Definitions.load(files);
    }
}
