package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Json;
import app.carded.peers.SpanishLists;
import app.carded.peers.SpanishWallet;
import app.carded.storage.Home;
import app.carded.testing.Client;
import app.carded.testing.Jar;
import app.carded.testing.Secrets;
import app.carded.testing.Visit;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar from set-up to verdict, against a wallet and a list manager that share none of its code. */
class JarIT {
    @Test
    void a_new_shop_gives_the_right_verdicts_and_keeps_nothing_about_its_customers(@TempDir Path folder)
            throws Exception {
        Home home = new Home(folder.resolve("home"));
        Jar carded = new Jar(home).init("es");
        SpanishLists lists = new SpanishLists();
        Path seal = Files.writeString(folder.resolve("seal.pem"), lists.sealPem());
        Path list = Files.writeString(
                folder.resolve("issuers.jws"),
                lists.issuerList("TISL20260101", List.of(SpanishWallet.did(SpanishWallet.ISSUER))));
        Client client = new Client(home);
        Secrets secrets = new Secrets().text("Specimen Surname", "1984-07-23", "X1234567L", "192.0.2.77");
        List<String> output = new ArrayList<>();
        Function<Consumer<SpanishWallet>, String> customer = change -> {
            Visit visit = Visit.to(client, client.open("alcohol"), "es", Instant.now());
            visit.wallet()
                    .credential
                    .claims
                    .put(
                            "credentialSubject",
                            SpanishWallet.map(
                                    "id",
                                    SpanishWallet.did(visit.wallet().holder),
                                    "name",
                                    "Specimen Surname",
                                    "birthDate",
                                    "1984-07-23",
                                    "number",
                                    "X1234567L"));
            change.accept(visit.wallet());
            String body = visit.wallet().body();
            secrets.evidence(body);
            output.add(visit.post(body.substring(0, body.length() / 2)).body());
            output.add(client.send(HttpRequest.newBuilder(URI.create(visit.requested("response_uri")))
                            .header("X-Forwarded-For", "192.0.2.77")
                            .POST(HttpRequest.BodyPublishers.ofString(body)))
                    .body());
            return visit.state();
        };

        try (Jar.Serving kiosk = carded.serve()) {
            assertThat(customer.apply(wallet -> {}))
                    .as("before anybody is trusted")
                    .isEqualTo("fail");
            carded.run("trust", "add-signer", seal).succeeded();
            carded.run("trust", "import", list).succeeded();

            assertThat(customer.apply(wallet -> {})).isEqualTo("pass");
            assertThat(customer.apply(wallet -> wallet.credential.claims.put("validUntil", "2024-05-08T10:59:52Z")))
                    .isEqualTo("fail");
            assertThat(customer.apply(wallet -> wallet.credential.claims.put("validUntil", "1984-07-23")))
                    .isEqualTo("fail");
            assertThat(customer.apply(wallet -> wallet.evidence.signer = SpanishWallet.keys("EC")))
                    .isEqualTo("fail");
            kiosk.kill();
            output.add(kiosk.printed());
        }

        secrets.areNowhereIn(home, output.toArray(String[]::new));
        String journal =
                carded.run("journal", "export", "--format", "json").succeeded().out();
        secrets.areNowhereIn(home, journal);
        assertThat(journal).doesNotContain("127.0.0.1");
        assertThat(Json.parse(journal, "The export").findValuesAsString("reason"))
                .containsExactly("issuer-untrusted", "ok", "credential-expired", "malformed", "holder-signature");
        carded.run("journal", "verify").succeeded();
    }
}
