package app.carded.practice.counter;

import app.carded.check.Outcome;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.practice.Holder;
import app.carded.practice.Label;
import app.carded.practice.Phone;
import app.carded.practice.Scenario;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The part of the practice wallet that takes a shop's own credentials over OpenID4VCI, and shows them again. */
public final class TakeAwayWallet {
    private static final String GRANT = "urn:ietf:params:oauth:grant-type:pre-authorized_code";
    private static final Label KIND = new Label(
            "The shop's own proof", "La prueba de la tienda", "Der Nachweis des Ladens", "La preuve du magasin");
    private static final Label CUSTOMER = new Label("Regular", "Habitual", "Stammkundschaft", "Habitué");

    private final Queue<Held> held = new ConcurrentLinkedQueue<>();

    /** A credential, with the key that it is bound to. */
    public record Held(Holder holder, String credential) {}

    /** Reads an offer, and takes as many credentials as the shop gives, in place of any that it held. */
    public Scenario taking(String transactionCode) {
        return new Scenario("take-away", KIND, CUSTOMER, "offer", Outcome.PASS, (link, phone) -> {
            List<Held> batch = take(link, transactionCode, phone);
            held.clear();
            held.addAll(batch);
        });
    }

    /** Answers a {@code w3c} link, each time with the next credential of the batch. */
    public Scenario presenting() {
        return new Scenario("taken-away", KIND, CUSTOMER, "w3c", Outcome.PASS, (link, phone) -> {
            Held next = held.poll();
            if (next == null) {
                throw new Refusal("The practice wallet holds no proof of this shop's; take an offer first.");
            }
            held.add(next);
            JsonNode request = fetch(phone, Phone.parameter(link, "request_uri"));
            phone.post(
                    request.path("response_uri").asString(),
                    next.holder().form(request, next.credential(), phone.now()));
        });
    }

    public List<Held> held() {
        return List.copyOf(held);
    }

    private static List<Held> take(String link, String transactionCode, Phone phone) {
        JsonNode offer = Json.parse(Phone.parameter(link, "credential_offer"), "The offer");
        String issuer = offer.path("credential_issuer").asString();
        JsonNode about = fetch(phone, issuer + "/.well-known/openid-credential-issuer");
        JsonNode server = fetch(phone, issuer + "/.well-known/oauth-authorization-server");
        String grant = Form.encode(
                "grant_type", GRANT,
                "pre-authorized_code",
                        offer.path("grants")
                                .path(GRANT)
                                .path("pre-authorized_code")
                                .asString(),
                "tx_code", transactionCode);
        JsonNode token = send(phone, post(server.path("token_endpoint"), "x-www-form-urlencoded", grant));
        JsonNode nonce =
                send(phone, post(about.path("nonce_endpoint"), "json", "")).path("c_nonce");

        List<Holder> holders = Stream.generate(Holder::fresh)
                .limit(about.at("/batch_credential_issuance/batch_size").asInt(1))
                .toList();
        ObjectNode request =
                Json.object().set("credential_configuration_id", offer.at("/credential_configuration_ids/0"));
        ObjectNode claims = Json.object()
                .put("aud", issuer)
                .put("iat", phone.now().getEpochSecond())
                .set("nonce", nonce);
        ArrayNode proofs = request.putObject("proofs").putArray("jwt");
        for (Holder holder : holders) {
            proofs.add(holder.key()
                    .jws(Json.object().put("typ", "openid4vci-proof+jwt").put("kid", holder.did()), claims));
        }
        JsonNode issued = send(
                        phone,
                        post(about.path("credential_endpoint"), "json", request.toString())
                                .header(
                                        "Authorization",
                                        "Bearer " + token.path("access_token").asString()))
                .path("credentials");
        return IntStream.range(0, issued.size())
                .mapToObj(i -> new Held(
                        holders.get(i), issued.path(i).path("credential").asString()))
                .toList();
    }

    private static JsonNode fetch(Phone phone, String address) {
        return Json.parse(phone.get(address), "The kiosk's answer");
    }

    private static HttpRequest.Builder post(JsonNode address, String type, String body) {
        return Phone.to(address.asString())
                .header("Content-Type", "application/" + type)
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private static JsonNode send(Phone phone, HttpRequest.Builder request) {
        HttpResponse<String> reply = phone.send(request);
        JsonNode answer = Json.parse(reply.body(), "The kiosk's answer");
        if (reply.statusCode() != 200) {
            throw new Refusal(answer.path("error_description").asString("The kiosk refused the practice wallet."));
        }
        return answer;
    }
}
