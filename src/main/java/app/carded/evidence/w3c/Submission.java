package app.carded.evidence.w3c;

import static app.carded.evidence.Rejection.require;

import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.Json;
import com.jayway.jsonpath.JsonPath;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/**
 * A wallet's map from input descriptors to its credential.
 *
 * @param presentation the decoded presentation, which the map's paths start from
 */
record Submission(JsonNode json, JsonNode presentation, Credential credential) {
    private static final int MAX_MAPPINGS = 16;

    boolean answers(String definitionId) {
        return json.path("id").isString() && Json.string(json, "definition_id").equals(Optional.of(definitionId));
    }

    /** The descriptors that it claims to meet. Each mapping must lead to the credential. */
    Set<String> descriptorIds() {
        JsonNode mappings = json.path("descriptor_map");
        require(mappings.isArray() && mappings.size() <= MAX_MAPPINGS, Reason.SUBMISSION_MISMATCH);
        Set<String> ids = new HashSet<>();
        for (JsonNode mapping : mappings) {
            String id = text(mapping, "id");
            require(ids.add(id) && leadsToCredential(innermost(mapping, id)), Reason.SUBMISSION_MISMATCH);
        }
        return ids;
    }

    /** With {@code path_nested}, the outer mapping names the one presentation and the inner one looks into it. */
    private static JsonNode innermost(JsonNode mapping, String id) {
        JsonNode nested = mapping.path("path_nested");
        if (nested.isMissingNode()) {
            return mapping;
        }
        require(Formats.PRESENTATION.contains(text(mapping, "format")), Reason.SUBMISSION_MISMATCH);
        require(List.of("$", "$[0]", "$.vp_token").contains(text(mapping, "path")), Reason.SUBMISSION_MISMATCH);
        require(
                Json.string(nested, "id").orElse(id).equals(id) && !nested.has("path_nested"),
                Reason.SUBMISSION_MISMATCH);
        return nested;
    }

    /** Wallets of data model 1.1 disagree on whether a path starts at the JWT or at its {@code vp} claim. */
    private boolean leadsToCredential(JsonNode mapping) {
        JsonPath path = JsonPaths.compileUntrusted(text(mapping, "path"));
        return Formats.CREDENTIAL.contains(text(mapping, "format"))
                && (selectsCredential(path, presentation)
                        || (presentation.has("vp") && selectsCredential(path, presentation.path("vp"))));
    }

    private boolean selectsCredential(JsonPath path, JsonNode root) {
        return JsonPaths.select(path, root).stream()
                .anyMatch(node -> Envelope.credential(node).equals(Optional.of(credential.token())));
    }

    private static String text(JsonNode mapping, String name) {
        return Json.string(mapping, name).orElseThrow(() -> new Rejection(Reason.SUBMISSION_MISMATCH));
    }
}
