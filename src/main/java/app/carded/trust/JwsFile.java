package app.carded.trust;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.crypto.Algorithm;
import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Jws;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A JWS in compact, flattened JSON or general JSON form: one payload, and one or more signatures. */
record JwsFile(ObjectNode payload, List<Signed> signatures) {
    private static final int MAX_SIGNATURES = 8;
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");

    /** JAdES, in which ETSI lists are signed, marks its signing time as critical. It changes nothing here. */
    private static final Set<String> UNDERSTOOD = Set.of("sigT");

    /** One signature and its protected header. */
    record Signed(ObjectNode header, Seal seal) {}

    static JwsFile compact(String text, String name) {
        String[] parts = SPACE.matcher(text).replaceAll("").split("\\.", 4);
        if (parts.length != 3) {
            throw new Refusal(name + " is not a whole signed list: it may be cut off; copy or fetch it again.");
        }
        return new JwsFile(decode(parts[1], name), List.of(signed(parts[0], Json.object(), parts[1], parts[2], name)));
    }

    static JwsFile json(ObjectNode json, String name) {
        String payload = Json.string(json, "payload")
                .orElseThrow(() ->
                        new Refusal(name + " is JSON that nobody signed; ask the publisher for the signed list."));
        List<JsonNode> signatures =
                json.has("signatures") ? json.path("signatures").valueStream().toList() : List.of(json);
        if (signatures.isEmpty() || signatures.size() > MAX_SIGNATURES) {
            throw new Refusal("%s must have 1 to %d signatures; ask the publisher for a correct list."
                    .formatted(name, MAX_SIGNATURES));
        }
        return new JwsFile(
                decode(payload, name),
                signatures.stream()
                        .map(each -> signed(
                                Json.string(each, "protected").orElse(""),
                                each.path("header"),
                                payload,
                                Json.string(each, "signature").orElse(""),
                                name))
                        .toList());
    }

    List<Seal> seals() {
        return signatures.stream().map(Signed::seal).toList();
    }

    List<Seal> sealsBy(Algorithm algorithm, String name) {
        List<Seal> seals = signatures.stream()
                .filter(each -> Json.string(each.header(), "alg").equals(Optional.of(algorithm.name())))
                .map(Signed::seal)
                .toList();
        if (seals.isEmpty()) {
            throw new Refusal("%s is not signed with %s, as its kind must be; ask the publisher for a correct list."
                    .formatted(name, algorithm));
        }
        return seals;
    }

    private static Signed signed(String header, JsonNode unprotected, String payload, String signature, String name) {
        Jws withoutPayload = Jws.parse(header + "..", name);
        List<byte[]> chain = withoutPayload.header().has("x5c")
                ? withoutPayload.x5c()
                : Json.strings(unprotected.path("x5c")).stream()
                        .map(each -> Certificates.der(ListContent.certificate(each)))
                        .toList();
        ObjectNode parameters = withoutPayload.header();
        Optional<Algorithm> algorithm = Json.string(parameters, "alg")
                .flatMap(Algorithm::named)
                .filter(named ->
                        !parameters.has("b64") && UNDERSTOOD.containsAll(Json.strings(parameters.path("crit"))));
        byte[] bytes = Bytes.fromBase64url(signature, name);
        // The signed bytes are as large as the list, so they are put together only for the moment of a check.
        return new Signed(
                parameters,
                new Seal(
                        chain,
                        key -> algorithm.isPresent()
                                && key.verifies(algorithm.get(), (header + "." + payload).getBytes(US_ASCII), bytes)));
    }

    private static ObjectNode decode(String payload, String name) {
        return Json.parseObject(Bytes.fromBase64url(payload, name), name);
    }
}
