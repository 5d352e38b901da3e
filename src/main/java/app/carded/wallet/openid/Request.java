package app.carded.wallet.openid;

import static app.carded.evidence.Rejection.require;

import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * An Authorization Request, as far as it decides what becomes of an answer.
 *
 * @param key present where the answer must be encrypted
 */
record Request(Query query, Binding binding, Optional<ResponseKey> key) {
    private static final List<String> PARAMETERS = List.of("vp_token", "response", "error", "state");

    /** A posted form, in the shape that the Digital Credentials API and a JWE give the same parameters. */
    static ObjectNode parameters(Form form) {
        ObjectNode parameters = Json.object();
        PARAMETERS.forEach(name -> form.get(name).ifPresent(value -> parameters.put(name, value)));
        return parameters;
    }

    /** Closes the check, unless the answer cannot be read or names another. */
    Reply receive(JsonNode sent, Challenge challenge, String profile, OpenChecks checks) {
        Answer answer = open(sent);
        if (answer.namesAnotherThan(challenge.nonce())) {
            return Reply.noOpenCheck(400);
        }
        if (answer.isError()) {
            return checks.decline(challenge, profile);
        }
        VpToken token = answer.token();
        return checks.answer(challenge, profile, terms -> verdict(token, answer.encrypted(), terms));
    }

    /** The verdict that {@link #receive} would record. */
    Verdict judge(JsonNode sent, Terms terms) {
        Answer answer = open(sent);
        return answer.isError()
                ? Verdict.of(Reason.WALLET_DECLINED)
                : verdict(answer.token(), answer.encrypted(), terms);
    }

    private Verdict verdict(VpToken token, boolean encrypted, Terms terms) {
        require(encrypted || key.isEmpty(), Reason.NOT_ENCRYPTED);
        return token.verdict(query, binding, terms);
    }

    private Answer open(JsonNode sent) {
        return Json.string(sent, "response")
                .flatMap(jwe -> key.map(own -> new Answer(own.decrypt(jwe), true)))
                .orElseGet(() -> new Answer(sent, false));
    }

    private record Answer(JsonNode parameters, boolean encrypted) {
        boolean isError() {
            return Json.string(parameters, "error").isPresent();
        }

        boolean namesAnotherThan(String state) {
            return Json.string(parameters, "state")
                    .filter(named -> !named.isEmpty() && !named.equals(state))
                    .isPresent();
        }

        VpToken token() {
            return VpToken.read(parameters.path("vp_token"));
        }
    }
}
