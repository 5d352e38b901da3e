package app.carded.trust;

import app.carded.crypto.Dids;
import app.carded.crypto.VerifyingKey;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * What counts of a DID document: the keys with which its subject may sign credentials.
 *
 * @param keys public JWKs by their absolute ids
 * @param obtained when it was fetched or imported, from which its age is counted
 */
public record DidDocument(String did, Map<String, JsonNode> keys, Instant obtained) {
    public static final int MAX_BYTES = 256 * InputFile.KIB;
    private static final int MAX_KEYS = 32;

    public static DidDocument read(JsonNode document, String name, Instant now) {
        String did = Json.string(document, "id")
                .filter(id -> id.startsWith("did:"))
                .orElseThrow(() -> new Refusal(name + " has no DID as its id; use the issuer's did.json."));
        Map<String, JsonNode> methods = new HashMap<>();
        for (JsonNode method : document.path("verificationMethod")) {
            if (methods.put(idOf(method, did), method) != null) {
                throw new Refusal(name + " gives two keys one id; ask the issuer to correct it.");
            }
        }
        Map<String, JsonNode> keys = new LinkedHashMap<>();
        for (JsonNode entry : document.path("assertionMethod")) {
            JsonNode method = entry.isString() ? methods.get(absolute(entry.stringValue(), did)) : entry;
            if (method != null && !method.has("revoked")) {
                keyOf(method).ifPresent(key -> keys.put(idOf(method, did), key.jwk()));
            }
        }
        if (keys.size() > MAX_KEYS) {
            throw new Refusal(
                    "%s has more than %d signing keys; ask the issuer for a shorter one.".formatted(name, MAX_KEYS));
        }
        return new DidDocument(did, keys, now);
    }

    /** A line a key, for the history. */
    List<String> describe() {
        return keys.entrySet().stream()
                .map(key -> "key %s (%s)"
                        .formatted(
                                Text.printable(key.getKey()),
                                VerifyingKey.ofJwk(key.getValue()).thumbprint()))
                .toList();
    }

    /** A {@code kid} may be absolute, a fragment, or the fragment's bare name. */
    static String absolute(String keyId, String did) {
        if (keyId.startsWith("did:")) {
            return keyId;
        }
        return did + (keyId.startsWith("#") ? "" : "#") + keyId;
    }

    private static String idOf(JsonNode method, String did) {
        return absolute(Json.string(method, "id").orElse(""), did);
    }

    private static Optional<VerifyingKey> keyOf(JsonNode method) {
        JsonNode jwk = method.path("publicKeyJwk");
        try {
            return jwk.isObject()
                    ? Optional.of(VerifyingKey.ofJwk(jwk))
                    : Json.string(method, "publicKeyMultibase").map(key -> Dids.keyOf("did:key:" + key));
        } catch (Refusal unusable) {
            // One key of an unknown kind should not cost the issuer its others.
            return Optional.empty();
        }
    }
}
