package app.carded.wallet.page;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.settings.StoreSettings;
import app.carded.wallet.Call;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.WalletProfile;
import app.carded.wallet.openid.BrowserRequest;
import app.carded.wallet.openid.Query;
import app.carded.wallet.openid.VerifierCertificate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** One address for every phone. GET is the page, and POST takes what the browser got from a wallet. */
public final class PageProfile implements WalletProfile {
    private static final String KEY = "page";
    private static final String PATH = "/" + KEY + "/";

    private final ListenerSettings listener;
    private final Supplier<StoreSettings> store;
    private final VerifierCertificate certificate;
    private final List<WalletProfile> others;
    private final Page page = new Page();

    /** {@code others} are the profiles that get a button. They must make their links before this one. */
    public PageProfile(
            ListenerSettings listener,
            Supplier<StoreSettings> store,
            VerifierCertificate certificate,
            List<WalletProfile> others) {
        this.listener = listener;
        this.store = store;
        this.certificate = certificate;
        this.others = others;
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public Optional<String> link(Challenge challenge) {
        return challenge.links().isEmpty() && query(challenge).isEmpty()
                ? Optional.empty()
                : Optional.of(listener.url(PATH + challenge.nonce()));
    }

    @Override
    public boolean canPass(Challenge challenge) {
        return offered(challenge).anyMatch(other -> other.canPass(challenge))
                || query(challenge).hasTrustedIssuer(challenge.terms());
    }

    @Override
    public Optional<Reply> serve(Call call, OpenChecks checks) {
        return call.after(PATH).filter(nonce -> call.isGet() || call.isPost()).map(nonce -> {
            Optional<Challenge> open = checks.find(KEY, nonce);
            if (call.isPost()) {
                return open.map(challenge -> receive(call, challenge, checks)).orElseGet(() -> Reply.noOpenCheck(400));
            }
            StoreSettings shop = store.get();
            Words words = Words.choose(call.header("accept-language").orElse(""), shop.language());
            return open.map(challenge -> page.open(words, shop.name(), buttons(challenge), browserRequests(challenge)))
                    .orElseGet(() -> page.closed(words, shop.name()));
        });
    }

    /** What it takes is encrypted to keys that end with the check, and is no form. */
    @Override
    public Optional<Verdict> judgeSaved(Form answer, JsonNode request, Terms terms) {
        return Optional.empty();
    }

    private Reply receive(Call call, Challenge challenge, OpenChecks checks) {
        JsonNode credential = Json.parseObject(call.body(), "The answer");
        String protocol = Json.string(credential, "protocol").orElse("");
        // Early browsers hand the data over as text.
        JsonNode data = Json.string(credential, "data")
                .map(text -> Json.parse(text, "The answer's data"))
                .orElse(credential.path("data"));
        if (protocol.equals(MdocRequest.PROTOCOL)) {
            return mdocRequest(challenge).receive(data, KEY, checks);
        }
        if (BrowserRequest.speaks(protocol)) {
            return openIdRequest(challenge).receive(data, KEY, checks);
        }
        throw new Refusal("The answer names no protocol that the page asked in.");
    }

    /** The wallets with which an adult could pass come first. */
    private Map<String, String> buttons(Challenge challenge) {
        Map<String, String> buttons = new LinkedHashMap<>();
        offered(challenge)
                .sorted(Comparator.comparing(other -> !other.canPass(challenge)))
                .forEach(other -> buttons.put(other.key(), challenge.links().get(other.key())));
        return buttons;
    }

    private ArrayNode browserRequests(Challenge challenge) {
        ArrayNode requests = Json.array();
        if (!query(challenge).isEmpty()) {
            mdocRequest(challenge).toJson().ifPresent(requests::add);
            requests.add(openIdRequest(challenge).toJson(certificate));
        }
        return requests;
    }

    private Stream<WalletProfile> offered(Challenge challenge) {
        return others.stream().filter(other -> challenge.links().containsKey(other.key()));
    }

    private MdocRequest mdocRequest(Challenge challenge) {
        return challenge.once(MdocRequest.class, () -> new MdocRequest(challenge, listener.origin()));
    }

    private BrowserRequest openIdRequest(Challenge challenge) {
        return challenge.once(BrowserRequest.class, () -> new BrowserRequest(challenge, listener.origin()));
    }

    private static Query query(Challenge challenge) {
        return Query.anyCredential(challenge.terms());
    }
}
