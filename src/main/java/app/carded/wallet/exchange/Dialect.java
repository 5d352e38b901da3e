package app.carded.wallet.exchange;

import app.carded.crypto.Algorithm;
import app.carded.evidence.Terms;
import app.carded.input.Json;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Format;
import app.carded.settings.WalletSettings;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What sets the two profiles apart. */
enum Dialect {
    /** Sections 2.1 to 2.3 of the Spanish age verification protocol. */
    SPANISH("es", "ageverification://authorize?", "Age over 18"),
    W3C("w3c", "openid4vp://?", "proof-of-age");

    private static final String TYPE_K = "K";

    /** One algorithm for each kind of key, since the holder's key decides. */
    private static final List<String> SPANISH_HOLDER = List.of("ES256", "RS512", "ES384", "ES512", "ES256K", "EdDSA");

    final String key;
    final String linkStart;
    private final String descriptorId;

    Dialect(String key, String linkStart, String descriptorId) {
        this.key = key;
        this.linkStart = linkStart;
        this.descriptorId = descriptorId;
    }

    String responsePath() {
        return "/" + key + "/response";
    }

    String requestPath() {
        return "/" + key + "/request/";
    }

    List<CredentialDefinition> kinds(Terms terms) {
        return terms.asked(Format.W3C).stream()
                .filter(kind -> this == W3C || kind.type().equals(TYPE_K))
                .toList();
    }

    String responseMode(WalletSettings settings) {
        return this == SPANISH ? settings.esResponseMode() : "direct_post";
    }

    /** A definition with one input descriptor, for these types signed with these algorithms. */
    ObjectNode definition(List<String> types, List<String> algorithms) {
        ObjectNode definition = Json.object().put("id", key);
        ObjectNode formats = definition.putObject("format");
        ObjectNode descriptor =
                definition.putArray("input_descriptors").addObject().put("id", descriptorId);
        ObjectNode descriptorFormats = descriptor.putObject("format");
        List<String> holder = this == SPANISH
                ? SPANISH_HOLDER
                : Arrays.stream(Algorithm.values()).map(Algorithm::name).toList();
        for (String suffix : this == SPANISH ? List.of("") : List.of("", "_json")) {
            formats.putObject("jwt_vc" + suffix).set("alg", Json.array(algorithms));
            formats.putObject("jwt_vp" + suffix).set("alg", Json.array(holder));
            descriptorFormats.putObject("jwt_vc" + suffix).set("alg", Json.array(algorithms));
        }
        ArrayNode fields = descriptor.putObject("constraints").putArray("fields");
        if (this == SPANISH) {
            // The protocol knows paths and no filters; its step 6 checks the type.
            field(fields, "$.type");
            field(fields, "$.credentialSubject.id");
        } else {
            field(fields, "$.type", "$.vc.type")
                    .putObject("filter")
                    .put("type", "array")
                    .putObject("contains")
                    .set("enum", Json.array(types));
            field(fields, "$.credentialSubject.id", "$.vc.credentialSubject.id", "$.sub");
        }
        return definition;
    }

    private static ObjectNode field(ArrayNode fields, String... paths) {
        return fields.addObject().set("path", Json.array(List.of(paths)));
    }
}
