package app.carded.wallet.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Algorithm;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.w3c.Answer;
import app.carded.evidence.w3c.PresentationDefinition;
import app.carded.evidence.w3c.W3cRequest;
import app.carded.evidence.w3c.W3cVerifier;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.schema.CredentialDefinition;
import app.carded.settings.ListenerSettings;
import app.carded.wallet.Call;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.WalletProfile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/**
 * A link that points at a plain JSON request with a presentation definition. The response URI never changes, because
 * it is the shop's name on the provider list; the nonce finds the check.
 */
public final class ExchangeProfile implements WalletProfile {
    private final Dialect dialect;
    private final ListenerSettings listener;

    /** Compiled once for each set of kinds, of which a shop's rules give a handful. */
    private final Map<List<List<String>>, PresentationDefinition> compiled = new ConcurrentHashMap<>();

    private ExchangeProfile(Dialect dialect, ListenerSettings listener) {
        this.dialect = dialect;
        this.listener = listener;
    }

    public static WalletProfile spanish(ListenerSettings listener) {
        return new ExchangeProfile(Dialect.SPANISH, listener);
    }

    public static WalletProfile w3c(ListenerSettings listener) {
        return new ExchangeProfile(Dialect.W3C, listener);
    }

    @Override
    public String key() {
        return dialect.key;
    }

    @Override
    public Optional<String> link(Challenge challenge) {
        if (dialect.kinds(challenge.terms()).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(dialect.linkStart
                + Form.encode(
                        "client_id",
                        clientId(),
                        "request_uri",
                        listener.url(dialect.requestPath() + challenge.nonce())));
    }

    @Override
    public boolean canPass(Challenge challenge) {
        Terms terms = challenge.terms();
        return dialect.kinds(terms).stream().anyMatch(kind -> terms.trust().hasIssuerFor(kind.type(), terms.now()));
    }

    @Override
    public Optional<Reply> serve(Call call, OpenChecks checks) {
        if (call.isPost() && call.path().equals(dialect.responsePath())) {
            return Optional.of(receive(call.form(), checks));
        }
        return call.after(dialect.requestPath())
                .filter(nonce -> call.isGet())
                .map(nonce ->
                        checks.find(key(), nonce).map(this::requestObject).orElseGet(() -> Reply.noOpenCheck(404)));
    }

    @Override
    public Optional<Verdict> judgeSaved(Form answer, JsonNode saved, Terms terms) {
        String clientId = Json.string(saved, "client_id")
                .or(() -> Json.string(saved, "response_uri"))
                .orElse("");
        if (!saved.has("presentation_definition")
                || (dialect == Dialect.SPANISH && !clientId.endsWith(dialect.responsePath()))) {
            return Optional.empty();
        }
        W3cRequest request = new W3cRequest(
                clientId,
                Json.string(saved, "nonce")
                        .orElseThrow(() -> new Refusal("The request has no nonce; save it as the kiosk served it.")),
                Json.string(saved, "state"),
                PresentationDefinition.read(saved.path("presentation_definition")),
                dialect.kinds(terms));
        return Optional.of(
                answer.get("error").isPresent() || read(answer).isError()
                        ? Verdict.of(Reason.WALLET_DECLINED)
                        : W3cVerifier.verdict(read(answer), request, terms));
    }

    private Reply requestObject(Challenge challenge) {
        return Reply.json(
                200,
                Json.object()
                        .put("response_type", "vp_token")
                        // The Spanish protocol spells this name both ways.
                        .put("client_id_scheme", "redirect_uri")
                        .put("client_id_schema", "redirect_uri")
                        .put(
                                "response_mode",
                                dialect.responseMode(challenge.settings().wallets()))
                        .put("response_uri", clientId())
                        .put("client_id", clientId())
                        .put("nonce", challenge.nonce())
                        .put("state", challenge.nonce())
                        .set(
                                "presentation_definition",
                                request(challenge).definition().toJson()));
    }

    private Reply receive(Form form, OpenChecks checks) {
        if (form.get("error").isPresent()) {
            return decline(form.get("state"), checks);
        }
        Answer answer = read(form);
        if (answer.isError()) {
            return decline(answer.state().or(answer::nonce), checks);
        }
        Function<String, Optional<Challenge>> open = handle -> checks.find(key(), handle);
        return answer.nonce()
                .flatMap(open)
                .or(() -> answer.state().filter(state -> dialect == Dialect.W3C).flatMap(open))
                .map(challenge -> checks.answer(
                        challenge, key(), terms -> W3cVerifier.verdict(answer, request(challenge), terms)))
                .orElseGet(() -> Reply.noOpenCheck(400));
    }

    private Reply decline(Optional<String> handle, OpenChecks checks) {
        return handle.flatMap(nonce -> checks.find(key(), nonce))
                .map(challenge -> checks.decline(challenge, key()))
                .orElseGet(() -> Reply.noOpenCheck(400));
    }

    private Answer read(Form form) {
        Answer answer = Answer.read(form);
        if (dialect == Dialect.SPANISH && !answer.isWrapped()) {
            throw new Refusal("The evidence must come as response=<JWT>.");
        }
        return answer;
    }

    /** What a check asks in each dialect. It is made when the wallet fetches it, so the answer need not wait for that. */
    private record Requests(Map<Dialect, W3cRequest> byDialect) {}

    private W3cRequest request(Challenge challenge) {
        return challenge
                .once(Requests.class, () -> new Requests(new ConcurrentHashMap<>()))
                .byDialect()
                .computeIfAbsent(dialect, unused -> newRequest(challenge));
    }

    private W3cRequest newRequest(Challenge challenge) {
        List<CredentialDefinition> kinds = dialect.kinds(challenge.terms());
        List<String> types = kinds.stream().map(CredentialDefinition::type).toList();
        List<String> algorithms = kinds.stream()
                .flatMap(kind -> kind.algorithms().stream())
                .distinct()
                .sorted()
                .map(Algorithm::name)
                .toList();
        PresentationDefinition definition = compiled.computeIfAbsent(
                List.of(types, algorithms),
                unused -> PresentationDefinition.read(dialect.definition(types, algorithms)));
        String id = UUID.nameUUIDFromBytes(challenge.nonce().getBytes(UTF_8)).toString();
        return new W3cRequest(
                clientId(), challenge.nonce(), Optional.of(challenge.nonce()), definition.withId(id), kinds);
    }

    private String clientId() {
        return listener.url(dialect.responsePath());
    }
}
