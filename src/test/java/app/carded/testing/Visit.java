package app.carded.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Json;
import app.carded.peers.SpanishWallet;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;

/** One customer with the independent wallet, from the link to the answer. */
public record Visit(Client client, Client.Opened check, String profile, String request, SpanishWallet wallet) {

    public static Visit to(Client client, Client.Opened check, String profile, Instant now) {
        HttpResponse<String> request = client.get(check.parameter(profile, "request_uri"));
        assertThat(request.statusCode()).isEqualTo(200);
        return new Visit(client, check, profile, request.body(), new SpanishWallet(request.body(), now));
    }

    /** Opens a check for alcohol and fetches its request. */
    public static Visit to(TestKiosk kiosk, String profile) {
        return to(
                kiosk.client(),
                kiosk.client().open("alcohol"),
                profile,
                kiosk.shop().clock().instant());
    }

    /** Trusts the independent wallet's issuer for these types. */
    public static void trustIssuer(TestKiosk kiosk, String... types) {
        kiosk.shop()
                .trust()
                .addIssuer(SpanishWallet.did(SpanishWallet.ISSUER).getBytes(UTF_8), "issuer.txt", List.of(types));
    }

    public String requested(String name) {
        return Json.parse(request, "The request").path(name).stringValue();
    }

    public HttpResponse<String> post(String body) {
        return client.postForm(check.parameter(profile, "client_id"), body);
    }

    /** Sends the Spanish form of answer and returns the check's state. */
    public String answer() {
        assertThat(post(wallet.body()).statusCode()).isEqualTo(200);
        return state();
    }

    public String state() {
        return client.state(check);
    }
}
