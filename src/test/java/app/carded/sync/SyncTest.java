package app.carded.sync;

import static app.carded.trust.Publisher.NEXT_UPDATE;
import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.ROOT;
import static app.carded.trust.Publisher.SEAL;
import static app.carded.trust.Publisher.crl;
import static app.carded.trust.Publisher.did;
import static app.carded.trust.Publisher.document;
import static app.carded.trust.Publisher.draft;
import static app.carded.trust.Publisher.issuerList;
import static app.carded.trust.Publisher.newDid;
import static app.carded.trust.Publisher.newKey;
import static app.carded.trust.Publisher.providerList;
import static app.carded.trust.Publisher.sealed;
import static app.carded.trust.Publisher.statusClaims;
import static app.carded.trust.Publisher.statusList;
import static app.carded.trust.Publisher.withCrl;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import app.carded.input.Misconfiguration;
import app.carded.settings.TrustSettings;
import app.carded.trust.Standing;
import app.carded.trust.Status;
import app.carded.trust.WithStore;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SyncTest extends WithStore {
    private static final Identity TLS =
            draft("localhost").hosts(List.of("localhost")).signedBy(ROOT);

    private final SigningKey key = newKey();
    private final String first = did(key);
    private final String second = newDid();
    private WebSite site;
    private URI point;

    @BeforeEach
    void cacheAListThatNamesItsDistributionPoint() throws IOException {
        site = WebSite.plain();
        point = site.address("/issuers");
        store.addSigner(ROOT.certificate());
        take(publish("TISL20260301", first));
    }

    @AfterEach
    void closeTheSite() {
        site.close();
    }

    @Test
    void a_newer_list_is_taken_and_then_asked_for_only_if_it_changed() {
        publish("TISL20260302", second);
        List<String> steps = new ArrayList<>();
        new Sync(store, home, clock)
                .run((done, total, result) -> steps.add(done + "/" + total + " " + result.sentence()));
        assertThat(steps).singleElement().asString().startsWith("1/1 Cached issuer whitelist TISL20260302");
        assertThat(List.of(standing(first), standing(second))).containsExactly(Standing.UNLISTED, Standing.TRUSTED);
        assertThat(sync().results().get(0).sentence()).endsWith("has not changed.");
        assertThat(sync().results().get(0).sentence()).endsWith("has not changed.");
    }

    @Test
    void a_server_without_etags_is_asked_by_date() {
        byte[] list = publish("TISL20260302", second);
        site.handle("/issuers", exchange -> {
            exchange.getResponseHeaders().add("Last-Modified", "Sun, 01 Mar 2026 10:00:00 GMT");
            exchange.sendResponseHeaders(200, list.length);
            exchange.getResponseBody().write(list);
        });
        sync();
        sync();
        assertThat(site.requests())
                .extracting(headers -> headers.getFirst("If-Modified-Since"))
                .containsExactly(null, "Sun, 01 Mar 2026 10:00:00 GMT");
    }

    @Test
    void a_list_forced_back_by_hand_is_fetched_whole_again() {
        byte[] older = publish("TISL20260301", first);
        publish("TISL20260302", second);
        sync();
        store.importFile(older, "the file", true);
        sync();
        assertThat(standing(second)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void an_older_or_cut_off_list_or_a_server_that_is_down_leaves_the_cache_and_says_why() {
        byte[] older = publish("TISL20260228", second);
        fails("older than the cached");
        fails("older than the cached");
        site.serve("/issuers", Arrays.copyOf(older, older.length / 2));
        fails("cut off");
        site.close();
        fails("cannot be reached");
        assertThat(store.warnings()).anyMatch(warning -> warning.startsWith("The last sync failed: " + point));
        assertThat(List.of(standing(first), standing(second))).containsExactly(Standing.TRUSTED, Standing.UNLISTED);
    }

    @Test
    void a_mirror_makes_good_a_dead_distribution_point() {
        URI dead = site.address("/dead");
        take(sealed(issuerList("TISL20260302", NEXT_UPDATE, List.of(first), dead, point)));
        site.serve("/issuers", sealed(issuerList("TISL20260303", NEXT_UPDATE, List.of(second), dead, point)));
        assertThat(sync().failures()).isEmpty();
        assertThat(standing(second)).isEqualTo(Standing.TRUSTED);
        assertThat(store.warnings()).noneMatch(warning -> warning.contains("sync failed"));
    }

    @Test
    void a_source_in_the_settings_is_fetched_and_still_needs_a_pinned_signer() {
        URI providers = site.serve(
                "/providers",
                sealed(providerList(), draft("Stranger", SEAL.key()).selfSigned(), "RS512"));
        settings = TrustSettings.parse("sources = ['" + providers + "']");
        fails("not a pinned signer");
        site.serve("/providers", sealed(providerList()));
        assertThat(sync().failures()).isEmpty();
        assertThat(store.overview().lists()).hasSize(2);
    }

    @Test
    void a_server_whose_date_disagrees_with_the_clock_raises_a_warning() {
        clock.set(Instant.now().minus(Duration.ofHours(3)));
        sync();
        assertThat(store.warnings()).anyMatch(warning -> warning.contains("minutes behind that of localhost"));
        clock.set(Instant.now());
        sync();
        assertThat(store.warnings()).noneMatch(warning -> warning.contains("clock"));
    }

    @Test
    void a_wanted_status_list_is_cached_but_only_from_its_own_address() {
        URI address = site.address("/status");
        store.want(address);
        site.serve("/status", statusList(key, statusClaims(site.address("/other"), NOW)));
        fails("belongs at another address");
        site.serve("/status", statusList(key, statusClaims(address, NOW, 7)));
        assertThat(sync().failures()).isEmpty();
        assertThat(status(issuer(first, "K"), address, 7)).isEqualTo(Status.REVOKED);
    }

    @Test
    void a_wanted_crl_is_cached_and_revokes() {
        Identity signer = withCrl(draft("Signer"), site.address("/crl")).signedBy(ROOT);
        trust(ROOT.certificate(), "K");
        issuer(signer, "K").uncheckedCrls().forEach(store::want);
        site.serve("/crl", crl(ROOT, NOW, List.of(signer)));
        sync();
        assertThat(issuer(signer, "K").standing()).isEqualTo(Standing.REVOKED);
    }

    @Test
    void a_did_document_comes_only_over_trusted_https_from_its_own_address() throws IOException {
        try (WebSite issuer = WebSite.secure(TLS)) {
            String did = "did:web:localhost%3A" + issuer.port();
            trust(did, "K");
            issuer.serve("/.well-known/did.json", Json.bytes(document(did, key)));
            fails("TLS handshake");

            trustTheTlsRoot("");
            assertThat(sync().failures()).isEmpty();
            assertThat(issuer(did, "K").keys()).containsExactly(key.verifyingKey());

            site.serve("/issuers", Json.bytes(document(did, newKey())));
            issuer.serve("/.well-known/did.json", Json.bytes(document(did + ":other", newKey())));
            assertThat(sync().failures())
                    .hasSize(2)
                    .allMatch(result -> result.sentence().contains("belongs at another address"));
            assertThat(issuer(did, "K").keys()).containsExactly(key.verifyingKey());

            store.block(did);
            assertThat(sync().results())
                    .extracting(result -> result.remote().address())
                    .containsExactly(point);
        }
    }

    @Test
    void a_did_web_that_a_new_list_names_is_resolved_in_the_same_sync() throws IOException {
        try (WebSite issuer = WebSite.secure(TLS)) {
            String did = "did:web:localhost%3A" + issuer.port() + ":age";
            issuer.serve("/age/did.json", Json.bytes(document(did, key)));
            publish("TISL20260302", did);
            trustTheTlsRoot("");
            sync();
            assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        }
    }

    @Test
    void a_bundle_of_certificates_counts_while_the_settings_name_it() throws IOException {
        try (WebSite publisher = WebSite.secure(TLS)) {
            Identity signer = draft("MiDNI signer").selfSigned();
            URI url = publisher.serve(
                    "/signers.pem", Certificates.pem(signer.chain()).getBytes(UTF_8));
            trustTheTlsRoot("bundles = [{ url = '" + url + "', for = ['MiDNI'] }]");
            sync();
            assertThat(issuer(signer, "MiDNI").standing()).isEqualTo(Standing.TRUSTED);
            trustTheTlsRoot("");
            sync();
            assertThat(issuer(signer, "MiDNI").standing()).isEqualTo(Standing.UNLISTED);
            assertThatThrownBy(() -> TrustSettings.parse("bundles = [{ url = '" + point + "', for = ['MiDNI'] }]"))
                    .isInstanceOf(Misconfiguration.class);
        }
    }

    @Test
    void the_background_fetches_more_often_as_the_next_update_nears() {
        clock.set(NEXT_UPDATE.minus(Duration.ofMinutes(24 * 60 + 5)));
        assertThat(minutesBetweenFetches(6)).containsExactly(5, 360, 360, 360, 180, 90);
    }

    @Test
    void the_background_backs_off_from_a_failing_server_and_can_be_turned_off() {
        site.handle("/issuers", exchange -> exchange.sendResponseHeaders(503, -1));
        assertThat(minutesBetweenFetches(6)).containsExactly(5, 1, 2, 4, 8, 16);
        settings = TrustSettings.parse("background_sync = false");
        clock.advance(Duration.ofDays(1));
        new BackgroundSync(store, home, clock).run();
        assertThat(site.requests()).hasSize(6);
    }

    @Test
    void a_clock_that_was_set_back_does_not_put_a_fetch_off() {
        sync();
        clock.advance(Duration.ofDays(-1));
        new BackgroundSync(store, home, clock).run();
        assertThat(site.requests()).hasSize(2);
    }

    private List<Integer> minutesBetweenFetches(int count) {
        BackgroundSync background = new BackgroundSync(store, home, clock);
        background.run();
        List<Integer> gaps = new ArrayList<>();
        for (int minutes = 1; gaps.size() < count && minutes < 1000; minutes++) {
            clock.advance(Duration.ofMinutes(1));
            background.run();
            if (site.requests().size() > gaps.size()) {
                gaps.add(minutes);
                minutes = 0;
            }
        }
        return gaps;
    }

    private byte[] publish(String id, String did) {
        byte[] list = sealed(issuerList(id, NEXT_UPDATE, List.of(did), point));
        site.serve("/issuers", list);
        return list;
    }

    private void trustTheTlsRoot(String more) {
        home.write(home.file("roots.pem"), Certificates.pem(ROOT.chain()));
        settings = TrustSettings.parse("tls_roots = 'roots.pem'\n" + more);
    }

    private Sync.Report sync() {
        return new Sync(store, home, clock).run((done, total, result) -> {});
    }

    private void fails(String why) {
        assertThat(sync().failures())
                .singleElement()
                .satisfies(result -> assertThat(result.sentence()).contains(why));
    }
}
