package app.carded.practice;

import app.carded.check.Shop;
import app.carded.input.Json;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each kind of W3C credential in the hands of each customer, on the {@code w3c} link. */
final class W3cScenarios {
    private W3cScenarios() {}

    /** Has the shop trust a new issuer, and returns what can then be played. */
    static List<Scenario> install(Shop shop) {
        W3cIssuer issuer = new W3cIssuer();
        shop.trust()
                .addIssuer(
                        Json.bytes(issuer.document()),
                        "The practice DID document",
                        Arrays.stream(Kind.values()).map(Kind::type).distinct().toList());
        return Arrays.stream(Kind.values())
                .flatMap(kind -> Arrays.stream(Customer.values()).map(customer -> scenario(issuer, kind, customer)))
                .toList();
    }

    /** The plain JSON request that an {@code es} or a {@code w3c} link points at. */
    static JsonNode request(String link, Phone phone) {
        return Json.parse(phone.get(Phone.parameter(link, "request_uri")), "The request");
    }

    private static Scenario scenario(W3cIssuer issuer, Kind kind, Customer customer) {
        return customer.holding(kind.id(), kind.label(), "w3c", (link, phone) -> {
            JsonNode request = request(link, phone);
            Holder holder = Holder.fresh();
            ObjectNode subject = kind.subject(customer.birthDate(phone.today()), phone.today());
            String credential = issuer.credential(kind.type(), subject, holder, phone.now());
            phone.post(request.path("response_uri").asString(), holder.form(request, credential, phone.now()));
        });
    }
}
