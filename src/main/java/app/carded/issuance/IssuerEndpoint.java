package app.carded.issuance;

import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.wallet.Call;
import app.carded.wallet.Endpoint;
import app.carded.wallet.Reply;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** OpenID4VCI 1.0 with a pre-authorized code, and the status lists. */
final class IssuerEndpoint implements Endpoint {
    private static final String BEARER = "Bearer ";
    private static final String MALFORMED = "invalid_credential_request";

    private final Offers offers;
    private final StatusLists lists;
    private final Metadata metadata;
    private final Nonces nonces;

    IssuerEndpoint(Offers offers, StatusLists lists, Metadata metadata, Clock clock) {
        this.offers = offers;
        this.lists = lists;
        this.metadata = metadata;
        this.nonces = new Nonces(clock);
    }

    @Override
    public Optional<Reply> serve(Call call) {
        if (call.isGet() && call.path().startsWith(StatusLists.PATH)) {
            return statusList(call.path());
        }
        try {
            return route(call).filter(unused -> offers.areOn()).map(answer -> Reply.json(200, answer.get()));
        } catch (Denial denial) {
            return Optional.of(denial.reply());
        }
    }

    private Optional<Supplier<ObjectNode>> route(Call call) {
        if (call.isGet() && metadata.isWellKnown("openid-credential-issuer", call.path())) {
            return Optional.of(metadata::ofIssuer);
        }
        if (call.isGet() && metadata.isWellKnown("oauth-authorization-server", call.path())) {
            return Optional.of(metadata::ofAuthorizationServer);
        }
        return switch (call.isPost() ? call.path() : "") {
            case Metadata.TOKEN -> Optional.of(() -> token(call.form()));
            case Metadata.NONCE -> Optional.of(() -> Json.object().put("c_nonce", nonces.fresh()));
            case Metadata.CREDENTIAL -> Optional.of(() -> credentials(call));
            default -> Optional.empty();
        };
    }

    /** Served for as long as the key is trusted or has credentials out, also after take-away is turned off. */
    private Optional<Reply> statusList(String path) {
        return lists.keys().all().stream()
                .filter(key -> path.equals(StatusLists.PATH + key.number())
                        && lists.keys().canSign(key))
                .filter(key -> offers.areOn() || lists.isNamed(key))
                .findFirst()
                .map(key -> Reply.of(
                        "application/" + StatusLists.TYPE, lists.sign(key, metadata.statusList(key.number()))));
    }

    private ObjectNode token(Form form) {
        Denial.require(
                required(form, "grant_type").equals(Metadata.GRANT),
                "unsupported_grant_type",
                "Only a pre-authorized code is taken.");
        String code = required(form, "pre-authorized_code");
        String transactionCode = required(form, "tx_code");
        Offer offer = offers.find(each -> each.hasCode(code) && each.state() == Offer.State.OPEN)
                .orElseThrow(() -> new Denial("invalid_grant", "The offer has ended or was used; ask the cashier."));
        String token = offer.redeem(transactionCode)
                .orElseThrow(() -> new Denial("invalid_grant", "The transaction code is wrong; ask the cashier."));
        ObjectNode answer = Json.object()
                .put("access_token", token)
                .put("token_type", "Bearer")
                .put("expires_in", offer.remaining().toSeconds());
        if (form.get("authorization_details").isPresent()) {
            answer.putArray("authorization_details")
                    .addObject()
                    .put("type", "openid_credential")
                    .put("credential_configuration_id", ProofOfAge.TYPE)
                    .putArray("credential_identifiers")
                    .add(ProofOfAge.TYPE);
        }
        return answer;
    }

    private ObjectNode credentials(Call call) {
        Offer offer = call.header("authorization")
                .filter(value -> value.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(value -> value.substring(BEARER.length()).strip())
                .flatMap(token -> offers.find(each -> each.admits(token)))
                .orElseThrow(() -> new Denial("invalid_token", "The access token is unknown, used or expired."));
        List<String> credentials = offers.issue(offer, provenHolders(request(call)));
        Denial.require(!credentials.isEmpty(), "credential_request_denied", "The offer was withdrawn.");
        ObjectNode answer = Json.object();
        credentials.forEach(
                jwt -> answer.withArrayProperty("credentials").addObject().put("credential", jwt));
        return answer;
    }

    private static JsonNode request(Call call) {
        JsonNode request;
        try {
            request = Json.parseObject(call.body(), "The request");
        } catch (Refusal unreadable) {
            throw new Denial(MALFORMED, unreadable.sentence());
        }
        boolean byIdentifier = request.has("credential_identifier");
        Denial.require(
                byIdentifier != request.has("credential_configuration_id"),
                MALFORMED,
                "Give either credential_configuration_id or credential_identifier.");
        Denial.require(
                Json.string(request, byIdentifier ? "credential_identifier" : "credential_configuration_id")
                        .equals(Optional.of(ProofOfAge.TYPE)),
                byIdentifier ? "unknown_credential_identifier" : "unknown_credential_configuration",
                "Only ProofOfAge is issued here.");
        Denial.require(
                !request.hasNonNull("credential_response_encryption"),
                "invalid_encryption_parameters",
                "Responses are not encrypted beyond TLS.");
        return request;
    }

    private List<String> provenHolders(JsonNode request) {
        // The last drafts before 1.0 sent a single proof under another name.
        JsonNode jwts =
                request.has("proofs") ? request.at("/proofs/jwt") : Json.array().add(request.at("/proof/jwt"));
        int most = metadata.counter().batchSize();
        Denial.require(
                jwts.isArray() && !jwts.isEmpty() && jwts.size() <= most,
                "invalid_proof",
                "Give from 1 to " + most + " proofs of type jwt.");
        List<KeyProof> proofs = jwts.valueStream()
                .map(jwt -> KeyProof.verify(jwt, metadata.issuer()))
                .toList();
        Denial.require(
                proofs.stream().map(KeyProof::key).distinct().count() == proofs.size(),
                "invalid_proof",
                "Each proof needs a key of its own, or the credentials could be linked.");
        Denial.require(
                proofs.stream().map(KeyProof::nonce).distinct().allMatch(nonces::spend),
                "invalid_nonce",
                "The nonce is unknown, used or expired; fetch a new one.");
        return proofs.stream().map(KeyProof::holder).toList();
    }

    private static String required(Form form, String name) {
        return form.get(name)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> new Denial("invalid_request", "The request lacks " + name + "."));
    }
}
