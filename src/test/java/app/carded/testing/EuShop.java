package app.carded.testing;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.peers.OpenIdClient;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A running kiosk in Spain that trusts one issuer of the EU credentials. */
public record EuShop(TestKiosk kiosk, EuIssuer issuer) implements AutoCloseable {
    public static final LocalDate ADULT = LocalDate.of(1990, 5, 17);

    public static LocalDate minor() {
        return LocalDate.now(ZoneOffset.UTC).minusYears(17);
    }

    public static EuShop start(Path folder) {
        EuShop shop = new EuShop(TestKiosk.start(folder, "es"), new EuIssuer(Instant.now()));
        shop.kiosk.shop().trust().addIssuer(Certificates.der(shop.issuer.anchor()), "ca.der", EuIssuer.TYPES);
        return shop;
    }

    /** A check, and the request that one of its links leads to. */
    public record Asked(TestKiosk kiosk, Client.Opened check, OpenIdClient wallet) {
        public HttpResponse<String> post(String form) {
            return kiosk.client().postForm(wallet.text("response_uri"), form);
        }

        /** Sends a token as the profile wants it, and returns the check's outcome and reason. */
        public String answer(JsonNode vpToken) {
            return send(wallet.form(vpToken));
        }

        public String send(String form) {
            HttpResponse<String> reply = post(form);
            assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
            return result(kiosk, check);
        }

        public String state() {
            return kiosk.client().state(check);
        }
    }

    /** Such as {@code fail under-age}. */
    public static String result(TestKiosk kiosk, Client.Opened check) {
        return kiosk.client().state(check) + " " + kiosk.reason(check);
    }

    public static ObjectNode token(String id, String presentation) {
        return Json.object().set(id, Json.array(List.of(presentation)));
    }

    public static ObjectNode token(String id, byte[] deviceResponse) {
        return token(id, Bytes.base64url(deviceResponse));
    }

    public Client.Opened open() {
        return kiosk.client().open("alcohol");
    }

    public Asked ask(String profile) {
        return ask(open(), profile);
    }

    public Asked ask(Client.Opened check, String profile) {
        return new Asked(
                kiosk,
                check,
                profile.equals("eu-av")
                        ? OpenIdClient.ofLink(check.link(profile))
                        : OpenIdClient.ofRequestObject(requestObject(check)));
    }

    public String requestObject(Client.Opened check) {
        return kiosk.client().get(check.parameter("eudi", "request_uri")).body();
    }

    public HeldMdoc attestation(LocalDate born) {
        return issuer.ageAttestation(
                born, LocalDate.now(ZoneOffset.UTC), Instant.now().minusSeconds(60));
    }

    /** The token with which an adult would pass, made by a wallet that believes {@code wallet}'s request. */
    public ObjectNode adultToken(OpenIdClient wallet) {
        return token(wallet.idFor(EuIssuer.AGE_ATTESTATION, "age_over_18"), over18(ADULT, wallet.transcript()));
    }

    public byte[] over18(LocalDate born, byte[] transcript) {
        return attestation(born).present(List.of(List.of(EuIssuer.AGE_ATTESTATION, "age_over_18")), transcript);
    }

    public SSLContext trust() {
        return kiosk.client().http().sslContext();
    }

    @Override
    public void close() {
        kiosk.close();
    }
}
