package app.carded.ui.manager;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Certificates;
import app.carded.practice.ListManager;
import app.carded.practice.SpanishIssuer;
import app.carded.trust.IssuerFile;
import app.carded.trust.Listing;
import app.carded.trust.Overview;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class TrustPagesTest extends InTheOffice {
    @Test
    void a_fingerprint_and_an_address_bring_a_list_whose_issuer_can_be_blocked() throws IOException {
        ListManager publisher = new ListManager(clock.instant());
        byte[] list = publisher.issuerList(new SpanishIssuer()).getBytes(UTF_8);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/issuers", exchange -> {
            try (OutputStream body = exchange.getResponseBody()) {
                exchange.sendResponseHeaders(200, list.length);
                body.write(list);
            }
        });
        server.start();
        closing(() -> server.stop(0));

        enter("#mend-lists", "#trust-add");
        shot("manager-trust-add");
        press("#trust-by-fingerprint");
        fill("#trust-fingerprint", "12:34");
        fill("#trust-address", "http://127.0.0.1:" + server.getAddress().getPort() + "/issuers");
        press("#trust-accept");
        await("#problem");
        assertThat(settings().trust().sources()).isEmpty();
        fill("#trust-fingerprint", Certificates.fingerprint(publisher.certificate()));
        press("#trust-accept");
        done();
        awaitText("Added: 1. Removed: 0.");
        picture("manager-whitelists");
        assertThat(isShown("#trust-remove")).isFalse();

        pressAll("#trust-block", "#confirm");
        done();
        assertThat(issuers()).extracting(Overview.Entry::state).containsExactly(Overview.State.BLOCKED);
        press("#trust-unblock");
        await("#trust-block");
        assertThat(issuers()).extracting(Overview.Entry::state).containsExactly(Overview.State.TRUSTED);

        press("#tab-changes");
        select(2);
        shot("manager-changes");
        press("#details");
        awaitText("Added");
        shot("manager-change");
        pressAll("#sheet-close", "#tab-signers");
        loaded();
        shot("manager-signers");
        server.stop(0);
        pressAll("#tab-issuers", "#sync");
        awaitText("1 of 1 failed");
        assertThat(issuers()).hasSize(1);
        assertThat(actions())
                .contains("Marta: trust-add-signer", "Marta: trust-sync", "Marta: trust-block", "Marta: trust-unblock");
    }

    @Test
    void an_issuer_is_trusted_for_the_ticked_types_alone_until_it_is_removed() throws IOException {
        enter("#section-whitelists", "#trust-add", "#trust-one-issuer");
        pick("#trust-issuer-file", Files.writeString(folder.resolve("issuer.txt"), new SpanishIssuer().did()));
        press("#trust-accept");
        awaitText("Tick at least one");
        press("AgeOver18Credential");
        shot("manager-one-issuer");
        press("#trust-accept");
        done();
        assertThat(issuers())
                .singleElement()
                .satisfies(issuer -> assertThat(issuer.listing().types()).containsExactly("AgeOver18Credential"));
        pressAll("#trust-remove", "#confirm");
        done();
        assertThat(issuers()).isEmpty();

        press("#tab-registration");
        pick("#registration-entry", folder.resolve("entry.json"));
        done();
        assertThat(folder.resolve("entry.json"))
                .content()
                .contains(settings().listener().url("/es/response"));
        pick("#registration-request", folder.resolve("verifier.csr"));
        until("the request is saved", () -> Files.exists(folder.resolve("verifier.csr")));
        assertThat(folder.resolve("verifier.csr")).content().contains("CERTIFICATE REQUEST");
    }

    @Test
    void of_ten_thousand_issuers_only_the_visible_ones_are_built_and_any_can_be_found() {
        kiosk.shop()
                .trust()
                .addIssuer(new IssuerFile(
                        IntStream.range(0, 10_000)
                                .mapToObj(i -> Listing.of("did:web:issuer" + i + ".example", List.of("K"))
                                        .named("Issuer " + i))
                                .toList(),
                        List.of()));
        enter("#section-whitelists");
        Node roster = await("#roster");
        assertThat(fromFx(() -> roster.lookupAll(".list-cell").size())).isLessThan(50);
        fill("#search", "issuer 9876");
        awaitText("Issuer 9876");
    }

    private List<Overview.Entry> issuers() {
        return kiosk.shop().trust().overview().issuers();
    }
}
