package app.carded.wallet.openid;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Form;
import app.carded.settings.ListenerSettings;
import app.carded.wallet.Call;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.WalletProfile;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * The EU Age Verification app, by Annex A of its specification: the whole request is in the link, unsigned, and the
 * answer comes in the clear. No nonce comes back, so the path finds the check.
 */
public final class AgeAppProfile implements WalletProfile {
    static final String PREFIX = "redirect_uri:";

    private static final String KEY = "eu-av";
    private static final String PATH = "/" + KEY + "/";

    private final ListenerSettings listener;

    public AgeAppProfile(ListenerSettings listener) {
        this.listener = listener;
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public Optional<String> link(Challenge challenge) {
        Query query = Query.ageAttestation(challenge.terms());
        if (query.isEmpty()) {
            return Optional.empty();
        }
        String responseUri = responseUri(challenge);
        return Optional.of(Links.of(
                "av",
                "response_type",
                "vp_token",
                "response_mode",
                "direct_post",
                "client_id",
                PREFIX + responseUri,
                "response_uri",
                responseUri,
                "nonce",
                challenge.nonce(),
                "dcql_query",
                query.toJson(ask -> ask.toJson(true)).toString()));
    }

    @Override
    public boolean canPass(Challenge challenge) {
        return Query.ageAttestation(challenge.terms()).hasTrustedIssuer(challenge.terms());
    }

    @Override
    public Optional<Reply> serve(Call call, OpenChecks checks) {
        return call.after(PATH)
                .filter(nonce -> call.isPost())
                .map(nonce -> checks.find(KEY, nonce)
                        .map(challenge ->
                                request(challenge).receive(Request.parameters(call.form()), challenge, KEY, checks))
                        .orElseGet(() -> Reply.noOpenCheck(400)));
    }

    @Override
    public Optional<Verdict> judgeSaved(Form answer, JsonNode request, Terms terms) {
        return Optional.of(new SavedRequest(request))
                .filter(saved -> saved.hasDcql() && !saved.wantsEncryption())
                .map(saved -> saved.judge(answer, terms));
    }

    private Request request(Challenge challenge) {
        String responseUri = responseUri(challenge);
        return new Request(
                Query.ageAttestation(challenge.terms()),
                Binding.byLink(PREFIX + responseUri, challenge.nonce(), Optional.empty(), responseUri),
                Optional.empty());
    }

    private String responseUri(Challenge challenge) {
        return listener.url(PATH + challenge.nonce());
    }
}
