package app.carded.wallet.openid;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Form;
import app.carded.input.Refusal;
import app.carded.schema.Format;
import app.carded.settings.ListenerSettings;
import app.carded.settings.WalletSettings;
import app.carded.wallet.Call;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.WalletProfile;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** EUDI wallets, by HAIP 1.0: the link points at a signed request, and the answer is encrypted to a key of its own. */
public final class EudiProfile implements WalletProfile {
    private static final String KEY = "eudi";
    private static final String REQUEST_PATH = "/" + KEY + "/request/";
    private static final String RESPONSE_PATH = "/" + KEY + "/response/";
    private static final int LONGEST_WALLET_NONCE = 512;

    private final ListenerSettings listener;
    private final VerifierCertificate certificate;

    public EudiProfile(ListenerSettings listener, VerifierCertificate certificate) {
        this.listener = listener;
        this.certificate = certificate;
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public Optional<String> link(Challenge challenge) {
        Terms terms = challenge.terms();
        if (terms.asked(Format.MDOC).isEmpty() && terms.asked(Format.SD_JWT).isEmpty()) {
            return Optional.empty();
        }
        WalletSettings settings = challenge.settings().wallets();
        // The link names the certificate, so the check keeps it even if another is imported meanwhile.
        return certificate
                .usable()
                .map(signer -> challenge.once(Signer.class, () -> signer))
                .map(signer -> Links.of(
                                settings.eudiScheme(),
                                "client_id",
                                signer.clientId(settings),
                                "request_uri",
                                listener.url(REQUEST_PATH + challenge.nonce()))
                        + (settings.eudiRequestByPost() ? "&request_uri_method=post" : ""));
    }

    @Override
    public boolean canPass(Challenge challenge) {
        return Query.anyCredential(challenge.terms()).hasTrustedIssuer(challenge.terms());
    }

    @Override
    public Optional<Reply> serve(Call call, OpenChecks checks) {
        Optional<Reply> request = call.after(REQUEST_PATH)
                .filter(nonce -> call.isGet() || call.isPost())
                .map(nonce -> checks.find(KEY, nonce)
                        .map(challenge -> requestObject(challenge, call))
                        .orElseGet(() -> Reply.noOpenCheck(404)));
        return request.or(() -> call.after(RESPONSE_PATH)
                .filter(nonce -> call.isPost())
                .map(nonce -> checks.find(KEY, nonce)
                        .map(challenge ->
                                request(challenge).receive(Request.parameters(call.form()), challenge, KEY, checks))
                        .orElseGet(() -> Reply.noOpenCheck(400))));
    }

    @Override
    public Optional<Verdict> judgeSaved(Form answer, JsonNode request, Terms terms) {
        return Optional.of(new SavedRequest(request))
                .filter(saved -> saved.hasDcql() && saved.wantsEncryption())
                .map(saved -> saved.judge(answer, terms));
    }

    private Reply requestObject(Challenge challenge, Call call) {
        ObjectNode parameters = HaipRequests.parameters(
                        "direct_post.jwt", query(challenge), challenge, responseKey(challenge))
                .put("response_uri", responseUri(challenge))
                .put("state", challenge.nonce());
        if (call.isPost()) {
            call.form().get("wallet_nonce").ifPresent(nonce -> parameters.put("wallet_nonce", withinLimit(nonce)));
        }
        return Reply.of(
                "application/" + HaipRequests.TYPE, HaipRequests.signed(parameters, signer(challenge), challenge));
    }

    private Request request(Challenge challenge) {
        ResponseKey key = responseKey(challenge);
        Binding binding = Binding.byLink(
                signer(challenge).clientId(challenge.settings().wallets()),
                challenge.nonce(),
                Optional.of(key.publicHalf()),
                responseUri(challenge));
        return new Request(query(challenge), binding, Optional.of(key));
    }

    private String responseUri(Challenge challenge) {
        return listener.url(RESPONSE_PATH + challenge.nonce());
    }

    private Signer signer(Challenge challenge) {
        return challenge.once(Signer.class, certificate::current);
    }

    private static Query query(Challenge challenge) {
        return challenge.once(Query.class, () -> Query.anyCredential(challenge.terms()));
    }

    private static ResponseKey responseKey(Challenge challenge) {
        return challenge.once(ResponseKey.class, ResponseKey::generate);
    }

    private static String withinLimit(String walletNonce) {
        if (walletNonce.length() > LONGEST_WALLET_NONCE) {
            throw new Refusal("The wallet_nonce is longer than " + LONGEST_WALLET_NONCE + " characters.");
        }
        return walletNonce;
    }
}
