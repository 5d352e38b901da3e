package app.carded.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.check.Outcome;
import app.carded.check.Shop;
import app.carded.crypto.Bytes;
import app.carded.crypto.Jws;
import app.carded.input.Form;
import app.carded.input.Json;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An adult's type K credential, and four ways to cheat with one, on the {@code es} link. */
final class SpanishScenarios {
    private static final String LINK = "es";
    private static final Label KIND =
            new Label("Spanish wallet", "Cartera Digital", "Spanische Wallet", "Portefeuille espagnol");

    private final SpanishIssuer issuer = new SpanishIssuer();
    private final Holder adult = Holder.fresh();
    private volatile @Nullable String overheard;

    /** Makes the evidence for one request. */
    private interface Wallet {
        String evidence(JsonNode request, Phone phone);
    }

    private SpanishScenarios() {}

    /** Has the shop trust a new list manager and its lists, and returns what can then be played. */
    static List<Scenario> install(Shop shop) {
        SpanishScenarios scenarios = new SpanishScenarios();
        ListManager manager = new ListManager(shop.clock().instant());
        shop.trust().addSigner(manager.certificate());
        ObjectNode entry = shop.trust()
                .registration(
                        shop.settings().listener(), shop.settings().store().name())
                .entry();
        for (String list : List.of(manager.issuerList(scenarios.issuer), manager.providerList(entry))) {
            shop.trust().importFile(list.getBytes(UTF_8), "The practice list", false);
        }
        return scenarios.all();
    }

    private List<Scenario> all() {
        return List.of(
                Customer.ADULT.holding(LINK, KIND, LINK, answer(this::honest)),
                cheat("expired", new Label("Expired", "Caducada", "Abgelaufen", "Expirée"), this::expired),
                cheat("borrowed", new Label("Borrowed", "Prestada", "Geliehen", "Empruntée"), this::borrowed),
                cheat("replayed", new Label("Replayed", "Reenviada", "Wiederholt", "Rejouée"), this::replayed),
                cheat(
                        "unlisted",
                        new Label("Unlisted issuer", "Emisor no listado", "Fremder Aussteller", "Émetteur inconnu"),
                        this::unlisted));
    }

    private String honest(JsonNode request, Phone phone) {
        String evidence = adult.evidence(request, issuer.credential(adult, phone.now()), phone.now());
        overheard = evidence;
        return evidence;
    }

    private String expired(JsonNode request, Phone phone) {
        Instant longAgo = phone.now().minus(SpanishIssuer.CREDENTIAL_LIFE.multipliedBy(2));
        return adult.evidence(request, issuer.credential(adult, longAgo), phone.now());
    }

    /** The adult's credential, copied to a phone that lacks the adult's key. */
    private String borrowed(JsonNode request, Phone phone) {
        Holder borrower = new Holder(Holder.fresh().key(), adult.did());
        return borrower.evidence(request, issuer.credential(adult, phone.now()), phone.now());
    }

    /** An earlier answer. As it is, it belongs to no open check, so it is sent again with this check's nonce pasted in. */
    private String replayed(JsonNode request, Phone phone) {
        String earlier = Objects.requireNonNullElseGet(
                overheard, () -> honest(((ObjectNode) request.deepCopy()).put("nonce", Bytes.token()), phone));
        post(request, earlier, phone);
        ObjectNode claims = Jws.parse(earlier, "The earlier answer").claims();
        claims.set("nonce", request.path("nonce"));
        return earlier.substring(0, earlier.indexOf('.') + 1)
                + Bytes.base64url(Json.bytes(claims))
                + earlier.substring(earlier.lastIndexOf('.'));
    }

    private String unlisted(JsonNode request, Phone phone) {
        return adult.evidence(request, new SpanishIssuer().credential(adult, phone.now()), phone.now());
    }

    private static Scenario cheat(String id, Label label, Wallet wallet) {
        return new Scenario(LINK + "-" + id, KIND, label, LINK, Outcome.FAIL, answer(wallet));
    }

    private static BiConsumer<String, Phone> answer(Wallet wallet) {
        return (link, phone) -> {
            JsonNode request = W3cScenarios.request(link, phone);
            post(request, wallet.evidence(request, phone), phone);
        };
    }

    private static void post(JsonNode request, String evidence, Phone phone) {
        phone.post(request.path("response_uri").asString(), Form.encode("response", evidence));
    }
}
