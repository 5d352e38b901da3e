package app.carded.cli;

import static app.carded.trust.Publisher.ROOT;
import static app.carded.trust.Publisher.SEAL;
import static app.carded.trust.Publisher.issuerList;
import static app.carded.trust.Publisher.newDid;
import static app.carded.trust.Publisher.providerList;
import static app.carded.trust.Publisher.sealed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.journal.Entry;
import app.carded.storage.Home;
import app.carded.sync.WebSite;
import app.carded.testing.Cli;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class TrustCommandTest {
    private static final Instant FAR = Instant.parse("2089-01-01T00:00:00Z");

    private final String did = newDid();
    private Home home;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        home = TestKiosk.newHome(folder, "es");
    }

    @Test
    void a_list_is_refused_until_its_signer_is_pinned_and_then_listed() {
        Path list = file("issuers.jws", sealed(issuerList("TISL20260301", FAR, List.of(did))));
        Cli refused = trust("import", list);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).hasLineCount(1).contains("issuers.jws", "trust add-signer");

        trust("add-signer", "--fingerprint", Certificates.fingerprint(SEAL.certificate()))
                .succeeded();
        trust("import", list).succeeded();
        JsonNode issuer = Json.parse(trust("list", "--json").succeeded().out(), "The output")
                .at("/issuers/0");
        assertThat(Stream.of("/did", "/types/0", "/until", "/state")
                        .map(field -> issuer.at(field).asString()))
                .containsExactly(did, "K", FAR.toString(), "trusted");
        assertThat(trust("list").out()).contains("TISL20260301", did, "for K", "until " + FAR);
        assertThat(trust("history").out()).contains("  + Emisor");

        Path older = file("older.jws", sealed(issuerList("TISL20260228", FAR, List.of())));
        assertThat(trust("import", older).status()).isEqualTo(1);
        trust("import", older, "--force").succeeded();
    }

    @Test
    void every_change_is_journalled_and_a_refused_one_is_not() {
        trust("add-signer", rootFile()).succeeded();
        trust("add-issuer", file("did.txt", did.getBytes(UTF_8)), "--for", "K", "--for", "ProofOfAge")
                .succeeded();
        trust("import", file("providers.jws", sealed(providerList()))).succeeded();
        Stream.of("block", "unblock", "remove")
                .forEach(action -> trust(action, did).succeeded());
        assertThat(trust("remove", did).status()).isEqualTo(1);
        trust("sync").succeeded();
        List<String> actions = new ArrayList<>();
        try (Shop shop = Shop.open(home, Clock.systemUTC())) {
            shop.journal()
                    .forEach(Entry.Kind.ACTION, row -> actions.add(row.entry().reason()));
        }
        assertThat(actions)
                .filteredOn(action -> action.startsWith("trust-"))
                .containsExactly(
                        "trust-add-signer",
                        "trust-add-issuer",
                        "trust-import",
                        "trust-block",
                        "trust-unblock",
                        "trust-remove",
                        "trust-sync");
    }

    @Test
    void an_issuer_needs_a_type_and_a_misspelt_one_is_pointed_out() {
        assertThat(trust("add-issuer", rootFile()).status()).isEqualTo(2);
        assertThat(trust("add-signer").status()).isEqualTo(2);
        assertThat(trust("import", rootFile()).err()).contains("--for");
        assertThat(trust("import", rootFile(), "--for", "ProofofAge")
                        .succeeded()
                        .err())
                .contains("the nearest is ProofOfAge");
    }

    @Test
    void an_unregistered_shop_is_told_the_entry_to_register() {
        trust("add-signer", rootFile());
        String told =
                trust("import", file("providers.jws", sealed(providerList()))).out();
        assertThat(told).contains("not registered", "/es/response", "/es/request/");
        trust(
                "import",
                file(
                        "providers.jws",
                        sealed(providerList(Json.parse(told.substring(told.indexOf('{')), "The entry")))));
        assertThat(trust("registration").succeeded().out())
                .startsWith("This shop is registered in provider whitelist TCPSL20260301.");
    }

    @Test
    void sync_exits_1_and_says_why_until_the_server_has_a_good_list() throws IOException {
        try (WebSite site = WebSite.plain()) {
            URI point = site.address("/issuers");
            trust("add-signer", rootFile());
            trust("import", file("issuers.jws", sealed(issuerList("TISL20260301", FAR, List.of(), point))));
            Cli failed = trust("sync");
            assertThat(failed.status()).isEqualTo(1);
            assertThat(failed.err()).hasLineCount(1).contains(point + " answered with HTTP status 404");
            site.serve("/issuers", sealed(issuerList("TISL20260302", FAR, List.of(did), point)));
            assertThat(trust("sync").succeeded().out()).contains("TISL20260302");
            assertThat(trust("list").out()).contains(did);
        }
    }

    private Path rootFile() {
        return file("root.pem", Certificates.pem(ROOT.chain()).getBytes(UTF_8));
    }

    private Path file(String name, byte[] content) {
        home.writePrivate(home.file(name), content);
        return home.file(name);
    }

    private Cli trust(Object... args) {
        return Cli.on(home, Stream.concat(Stream.of("trust"), Stream.of(args)).toArray());
    }
}
