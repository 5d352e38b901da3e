package app.carded.practice;

import app.carded.crypto.Dids;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Form;
import app.carded.input.Json;
import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A wallet's key, and the two forms in which it answers a request for a W3C credential. */
public record Holder(SigningKey key, String did) {
    static final String CONTEXT = "https://www.w3.org/ns/credentials/v2";
    static final String NO_ID = "urn:uuid:00000000-0000-0000-0000-000000000000";

    private static final int LIFE_SECONDS = 120;

    public static Holder fresh() {
        SigningKey key = SigningKey.generate(KeyType.P256);
        return new Holder(key, Dids.didKey(key.verifyingKey()));
    }

    /** The Spanish protocol's {@code response}: evidence around a presentation around the credential. */
    public String evidence(JsonNode request, String credential, Instant now) {
        ObjectNode presentation = presentation().put("id", NO_ID);
        presentation.putArray("verifiableCredential").add(envelope("Credential", "vc", credential));
        ObjectNode evidence = boundTo(request, now);
        evidence.set("vp_token", envelope("Presentation", "vp", key.jws(Json.object(), presentation)));
        evidence.set(
                "presentation_submission", submission(request, entry(request, "jwt_vc", "$.verifiableCredential[0]")));
        return key.jws(Json.object(), evidence);
    }

    /** The usual OpenID4VP form, with {@code vp_token} and {@code presentation_submission}. */
    public String form(JsonNode request, String credential, Instant now) {
        ObjectNode token = boundTo(request, now).put("iss", did);
        token.set("vp", presentation().set("verifiableCredential", Json.array().add(credential)));
        ObjectNode entry = entry(request, "jwt_vp", "$");
        entry.set("path_nested", entry(request, "jwt_vc", "$.vp.verifiableCredential[0]"));
        return Form.encode(
                        "vp_token", key.jws(Json.object().put("typ", "JWT"), token),
                        "presentation_submission", submission(request, entry).toString())
                + Json.string(request, "state")
                        .map(state -> "&" + Form.encode("state", state))
                        .orElse("");
    }

    private ObjectNode presentation() {
        ObjectNode presentation = Json.object().put("holder", did);
        presentation.putArray("@context").add(CONTEXT);
        presentation.putArray("type").add("VerifiablePresentation");
        return presentation;
    }

    private static ObjectNode boundTo(JsonNode request, Instant now) {
        return Json.object()
                .put("nonce", request.path("nonce").asString())
                .put("aud", request.path("client_id").asString())
                .put("exp", now.getEpochSecond() + LIFE_SECONDS);
    }

    private static ObjectNode envelope(String what, String mediaType, String jwt) {
        return Json.object()
                .put("@context", CONTEXT)
                .put("id", "data:application/" + mediaType + "+ld+json+jwt;" + jwt)
                .put("type", "EnvelopedVerifiable" + what);
    }

    private static ObjectNode submission(JsonNode request, ObjectNode entry) {
        ObjectNode submission = Json.object()
                .put("id", UUID.randomUUID().toString())
                .put("definition_id", request.at("/presentation_definition/id").asString());
        submission.putArray("descriptor_map").add(entry);
        return submission;
    }

    private static ObjectNode entry(JsonNode request, String format, String path) {
        return Json.object()
                .put(
                        "id",
                        request.at("/presentation_definition/input_descriptors/0/id")
                                .asString())
                .put("format", format)
                .put("path", path);
    }
}
