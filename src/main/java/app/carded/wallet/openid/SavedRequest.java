package app.carded.wallet.openid;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** A request that was saved as JSON, for {@code carded verify}: a link's parameters, or a request object's payload. */
record SavedRequest(JsonNode saved) {

    boolean hasDcql() {
        return saved.has("dcql_query");
    }

    boolean wantsEncryption() {
        return Json.string(saved, "response_mode").orElse("").endsWith(".jwt");
    }

    Verdict judge(Form answer, Terms terms) {
        Query query = Query.read(object("dcql_query"));
        Optional<ResponseKey> key = wantsEncryption() ? Optional.of(key(answer)) : Optional.empty();
        Binding binding = Binding.byLink(
                required("client_id"), required("nonce"), key.map(ResponseKey::publicHalf), responseUri());
        return Verdict.reachedBy(() -> new Request(query, binding, key).judge(Request.parameters(answer), terms));
    }

    private ResponseKey key(Form answer) {
        if (answer.get("response").isEmpty()) {
            // An answer in the clear fails whatever the key was.
            return ResponseKey.generate();
        }
        return object("client_metadata")
                .path("jwks")
                .path("keys")
                .valueStream()
                .filter(jwk -> jwk.has("d"))
                .findFirst()
                .map(ResponseKey::read)
                .orElseThrow(
                        () -> new Refusal(
                                "The answer is encrypted to a key that the kiosk forgets when the check"
                                        + " closes; it can be judged only with the private JWK in the request's client_metadata.jwks."));
    }

    /** A {@code redirect_uri} client may leave it out, since its id says the same. */
    private String responseUri() {
        String clientId = required("client_id");
        return !saved.has("response_uri") && clientId.startsWith(AgeAppProfile.PREFIX)
                ? clientId.substring(AgeAppProfile.PREFIX.length())
                : required("response_uri");
    }

    /** A link carries its objects as text. */
    private JsonNode object(String name) {
        return Json.string(saved, name)
                .map(text -> Json.parse(text, "The request's " + name))
                .orElse(saved.path(name));
    }

    private String required(String name) {
        return Json.string(saved, name)
                .orElseThrow(() -> new Refusal("The request has no " + name + "; save it as the kiosk sent it."));
    }
}
