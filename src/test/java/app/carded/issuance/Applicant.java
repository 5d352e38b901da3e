package app.carded.issuance;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.practice.Holder;
import app.carded.practice.Phone;
import app.carded.testing.Client;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A wallet that goes through an offer one request at a time, so that a test can spoil any of them. */
public final class Applicant {
    private final TestKiosk kiosk;
    private final Offer offer;
    private final String issuer;
    private final String code;
    private String accessToken = "";

    /** A credential, with the key that it is bound to. */
    public record Held(Holder holder, String jwt) {
        /** Shows it on a kiosk's {@code w3c} link, and returns the reason in that kiosk's journal. */
        public String shownAt(TestKiosk kiosk) {
            return shownFor(kiosk, "{\"category\":\"alcohol\"}");
        }

        public String shownFor(TestKiosk kiosk, String order) {
            Instant now = kiosk.shop().clock().instant();
            Visit visit = Visit.to(kiosk.client(), kiosk.client().openWith(order), "w3c", now);
            visit.post(holder.form(Json.parse(visit.request(), "The request"), jwt, now));
            return kiosk.reason(visit.check());
        }
    }

    public Applicant(TestKiosk kiosk, Offer offer) {
        JsonNode offered = Json.parse(Phone.parameter(offer.link(), "credential_offer"), "The offer");
        this.kiosk = kiosk;
        this.offer = offer;
        this.issuer = offered.path("credential_issuer").stringValue();
        this.code = offered.findValue("pre-authorized_code").stringValue();
    }

    /** The whole flow. */
    public List<Held> take(int count) {
        redeem();
        List<Holder> holders = Stream.generate(Holder::fresh).limit(count).toList();
        ObjectNode claims = proofClaims();
        HttpResponse<String> reply =
                ask(holders.stream().map(holder -> proof(holder, claims)).toArray(String[]::new));
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        JsonNode issued = Client.json(reply).path("credentials");
        return IntStream.range(0, count)
                .mapToObj(i -> new Held(
                        holders.get(i), issued.path(i).path("credential").stringValue()))
                .toList();
    }

    Applicant redeem() {
        accessToken =
                Client.json(token(offer.transactionCode())).path("access_token").stringValue();
        return this;
    }

    HttpResponse<String> token(String transactionCode, String... more) {
        return kiosk.client()
                .postForm(
                        issuer + "/issuer/token",
                        Form.encode(
                                        "grant_type",
                                        Metadata.GRANT,
                                        "pre-authorized_code",
                                        code,
                                        "tx_code",
                                        transactionCode)
                                + "&" + Form.encode(more));
    }

    ObjectNode proofClaims() {
        return Json.object()
                .put("aud", issuer)
                .put("iat", kiosk.shop().clock().instant().getEpochSecond())
                .set(
                        "nonce",
                        Client.json(kiosk.client().postForm(issuer + "/issuer/nonce", ""))
                                .path("c_nonce"));
    }

    static ObjectNode proofHeader(Holder holder) {
        return Json.object()
                .put("typ", "openid4vci-proof+jwt")
                .set("jwk", holder.key().verifyingKey().jwk());
    }

    static String proof(Holder holder, ObjectNode claims) {
        return holder.key().jws(proofHeader(holder), claims);
    }

    HttpResponse<String> askForOne() {
        return ask(proof(Holder.fresh(), proofClaims()));
    }

    HttpResponse<String> ask(String... proofs) {
        ObjectNode request = Json.object().put("credential_configuration_id", "ProofOfAge");
        request.putObject("proofs").set("jwt", Json.array(List.of(proofs)));
        return send(request.toString());
    }

    HttpResponse<String> send(String body) {
        return kiosk.client()
                .send(HttpRequest.newBuilder(URI.create(issuer + "/issuer/credential"))
                        .header("Authorization", "Bearer " + accessToken)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body)));
    }
}
