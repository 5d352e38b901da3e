package app.carded.practice;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.input.Refusal;
import app.carded.practice.eu.EuScenarios;
import app.carded.tls.LocalAuthority;
import java.net.http.HttpClient;
import java.util.List;
import java.util.stream.Stream;

/** The practice wallet of one throw-away home, whose issuers that home trusts. */
public final class Practice {
    private final Shop shop;
    private final HttpClient client;
    private final List<Scenario> scenarios;

    private Practice(Shop shop, List<Scenario> scenarios) {
        this.shop = shop;
        this.client = Phone.clientTrusting(Certificates.read(new LocalAuthority(shop.home()).certificateFile()));
        this.scenarios = scenarios;
    }

    /** Makes new issuers and has the shop trust them. Its home must be a {@link ThrowAwayHome} that has been set up. */
    public static Practice install(Shop shop) {
        if (!ThrowAwayHome.isOne(shop.home())) {
            throw new Refusal("A real home never trusts the practice issuers; run `carded demo`, which makes its own.");
        }
        return new Practice(
                shop,
                Stream.of(SpanishScenarios.install(shop), W3cScenarios.install(shop), EuScenarios.install(shop))
                        .flatMap(List::stream)
                        .toList());
    }

    /** Those of one kind are next to each other, the adult first. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /**
     * Reads the QR and answers it over HTTPS, which blocks. Returns the HTTP status of each answer posted; as for any
     * wallet, that does not tell pass from fail.
     */
    public List<Integer> play(Scenario scenario, QrPixels screen) {
        return play(scenario, screen.read());
    }

    /** The same for a link that has been read already. */
    public List<Integer> play(Scenario scenario, String link) {
        Phone phone =
                new Phone(client, shop.clock().withZone(shop.rulebook().rules().zone()));
        scenario.answer().accept(link, phone);
        return phone.replies();
    }
}
