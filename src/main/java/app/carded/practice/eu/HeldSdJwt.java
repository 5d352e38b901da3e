package app.carded.practice.eu;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.crypto.Bytes;
import app.carded.crypto.Identity;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * An SD-JWT VC in a practice wallet, with its holder's key.
 *
 * @param disclosures by the path of each claim. An array's elements are at their index
 */
public record HeldSdJwt(String vct, String issuerSigned, Map<List<String>, String> disclosures, SigningKey holderKey) {
    static final URI ISSUER = URI.create("https://issuer.example");

    private static final Duration LIFE = Duration.ofDays(90);

    /** Valid from {@code now} for 90 days. Every claim, at every depth, gets a disclosure of its own. */
    public static HeldSdJwt issue(Identity signer, String vct, ObjectNode claims, SigningKey holderKey, Instant now) {
        Map<List<String>, String> disclosures = new LinkedHashMap<>();
        ObjectNode payload = ((ObjectNode) conceal(claims, List.of(), disclosures))
                .put("_sd_alg", "sha-256")
                .put("iss", ISSUER.toString())
                .put("iat", now.getEpochSecond())
                .put("exp", now.plus(LIFE).getEpochSecond())
                .put("vct", vct);
        payload.putObject("cnf").set("jwk", holderKey.verifyingKey().jwk());
        ObjectNode header = Json.object().put("typ", "dc+sd-jwt").set("x5c", signer.x5c());
        return new HeldSdJwt(vct, signer.key().jws(header, payload), disclosures, holderKey);
    }

    /** Whether it holds the claim at a DCQL path. */
    public boolean has(List<String> path) {
        return disclosures.containsKey(path);
    }

    /** A presentation bound to one check, which discloses those of the claims that it holds, each whole. */
    public String present(Collection<List<String>> paths, String audience, String nonce, Instant now) {
        StringBuilder sdJwt = new StringBuilder(issuerSigned).append('~');
        disclosures.forEach((place, disclosure) -> {
            if (paths.stream().anyMatch(path -> has(path) && oneLeadsToTheOther(path, place))) {
                sdJwt.append(disclosure).append('~');
            }
        });
        ObjectNode binding = Json.object()
                .put("iat", now.getEpochSecond())
                .put("aud", audience)
                .put("nonce", nonce)
                .put("sd_hash", digest(sdJwt.toString()));
        return sdJwt + holderKey.jws(Json.object().put("typ", "kb+jwt"), binding);
    }

    private static JsonNode conceal(JsonNode value, List<String> path, Map<List<String>, String> disclosures) {
        if (value.isObject()) {
            // Sorted, so that the digests do not give away the order of the claims.
            Set<String> digests = new TreeSet<>();
            value.forEachEntry((name, claim) -> digests.add(
                    disclose(Json.array().add(Bytes.token()).add(name), claim, below(path, name), disclosures)));
            return Json.object().set("_sd", Json.array(digests));
        }
        if (value.isArray()) {
            ArrayNode elements = Json.array();
            for (JsonNode element : value) {
                List<String> place = below(path, Integer.toString(elements.size()));
                elements.addObject().put("...", disclose(Json.array().add(Bytes.token()), element, place, disclosures));
            }
            return elements;
        }
        return value;
    }

    /** Completes a disclosure with its value, keeps it, and returns its digest. */
    private static String disclose(
            ArrayNode opening, JsonNode value, List<String> path, Map<List<String>, String> disclosures) {
        String disclosure = Bytes.base64url(Json.bytes(opening.add(conceal(value, path, disclosures))));
        disclosures.put(path, disclosure);
        return digest(disclosure);
    }

    private static List<String> below(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    private static boolean oneLeadsToTheOther(List<String> one, List<String> other) {
        int shared = Math.min(one.size(), other.size());
        return one.subList(0, shared).equals(other.subList(0, shared));
    }

    private static String digest(String text) {
        return Bytes.base64url(Bytes.sha256(text.getBytes(US_ASCII)));
    }
}
