package app.carded.evidence.w3c;

import app.carded.crypto.Algorithm;
import app.carded.crypto.Jws;
import app.carded.input.Json;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The {@code format} of a definition or a descriptor: which claim formats it takes, with which algorithms. */
record Formats(JsonNode limits) {
    static final List<String> CREDENTIAL = List.of("jwt_vc", "jwt_vc_json");
    static final List<String> PRESENTATION = List.of("jwt_vp", "jwt_vp_json");

    boolean allowCredential(Jws token) {
        return limits.isEmpty() || allow(CREDENTIAL, token);
    }

    /** A definition that limits only its credentials says nothing about the presentation around them. */
    boolean allowPresentation(Jws token) {
        return PRESENTATION.stream().noneMatch(limits::has) || allow(PRESENTATION, token);
    }

    private boolean allow(List<String> names, Jws token) {
        String algorithm = token.algorithm().map(Algorithm::name).orElse("");
        return names.stream()
                .filter(limits::has)
                .map(name -> limits.path(name).path("alg"))
                .anyMatch(allowed ->
                        allowed.isMissingNode() || Json.strings(allowed).contains(algorithm));
    }
}
