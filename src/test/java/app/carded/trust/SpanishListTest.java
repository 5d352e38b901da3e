package app.carded.trust;

import static app.carded.trust.Publisher.NEXT_UPDATE;
import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.ROOT;
import static app.carded.trust.Publisher.SEAL;
import static app.carded.trust.Publisher.did;
import static app.carded.trust.Publisher.draft;
import static app.carded.trust.Publisher.issuerList;
import static app.carded.trust.Publisher.jws;
import static app.carded.trust.Publisher.newDid;
import static app.carded.trust.Publisher.newKey;
import static app.carded.trust.Publisher.providerList;
import static app.carded.trust.Publisher.sealed;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Bytes;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import app.carded.settings.ListenerSettings;
import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class SpanishListTest extends WithStore {
    private static final SigningKey OTHER_RSA = SigningKey.generate(KeyType.RSA);

    private final SigningKey key = newKey();
    private final String did = did(key);
    private final ObjectNode list = issuerList("TISL20260301", NEXT_UPDATE, List.of(did));

    @BeforeEach
    void pinTheRoot() {
        store.addSigner(ROOT.certificate());
    }

    @Test
    void a_listed_issuer_counts_only_for_the_types_it_is_authorised_to_issue() {
        take(sealed(list));
        assertThat(issuer(did, "K").keys()).containsExactly(key.verifyingKey());
        assertThat(issuer(did, "UD").standing()).isEqualTo(Standing.NOT_AUTHORISED);
        assertThat(issuer(did, "UD").keys()).isEmpty();
        assertThat(standing(newDid())).isEqualTo(Standing.UNLISTED);
        assertThat(standing("did:key:zzz")).isEqualTo(Standing.UNLISTED);
        assertThat(standing(key.verifyingKey().thumbprint())).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void two_spellings_of_one_key_are_one_issuer() {
        String plain = "did:key:zDnaerDaTF5BXEavCrfRZEk316dpbLsfPDZ3WJ5hRTPFU2169";
        take(sealed(issuerList("TISL20260301", NEXT_UPDATE, List.of(plain))));
        assertThat(standing(Dids.didKey(Dids.keyOf(plain)))).isEqualTo(Standing.TRUSTED);
        assertThat(standing(Dids.didJwk(Dids.keyOf(plain)) + "#0")).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void entries_may_be_inside_the_status_list_object() {
        list.withObjectProperty("trustIssuersStatusList").set("trustIssuerList", list.remove("trustIssuerList"));
        take(sealed(list));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        list.putArray("trustIssuerList");
        refuses(sealed(list), "exactly one trustIssuerList");
    }

    @Test
    void the_flattened_json_form_is_read() {
        take(Json.bytes(flattened(sealed(list))));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void the_general_json_form_needs_one_signature_by_a_pinned_signer() {
        ObjectNode stranger =
                flattened(sealed(list, draft("Stranger", OTHER_RSA).selfSigned(), "RS512"));
        ObjectNode general = Json.object().set("payload", stranger.remove("payload"));
        ArrayNode signatures = general.putArray("signatures").add(stranger);
        refuses(Json.bytes(general), "not a pinned signer");
        ObjectNode pinned = flattened(jws(list, SEAL.key(), "RS512", Map.of())).without("payload");
        pinned.putObject("header").set("x5c", SEAL.x5c());
        signatures.add(pinned);
        take(Json.bytes(general));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_list_reads_the_same_wrapped_and_in_utf_16() {
        take((new String(sealed(list), US_ASCII).replaceAll("(.{76})", "$1\r\n") + "\r\n")
                .getBytes(StandardCharsets.UTF_16));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_wrongly_signed_list_leaves_the_cache_as_it_was() {
        take(sealed(list));
        String intruder = newDid();
        ObjectNode forged = issuerList("TISL20260302", NEXT_UPDATE, List.of(intruder));
        Identity namesake = draft("List Root").authority(1).selfSigned();

        refuses(sealed(forged, new Identity(OTHER_RSA, SEAL.chain()), "RS512"), "does not match its signature");
        refuses(sealed(forged, draft("List Seal", OTHER_RSA).signedBy(namesake), "RS512"), "not a pinned signer");
        refuses(sealed(forged, draft("Under the seal", OTHER_RSA).signedBy(SEAL), "RS512"), "not a pinned signer");
        refuses(
                sealed(
                        forged,
                        new Identity(
                                OTHER_RSA,
                                List.of(draft("Own", OTHER_RSA).selfSigned().certificate(), ROOT.certificate())),
                        "RS512"),
                "not a pinned signer");
        refuses(jws(forged, OTHER_RSA, "RS512", Map.of()), "no pinned signer signed it");
        refuses(sealed(forged, SEAL, "RS256"), "not signed with RS512");
        refuses(Json.bytes(forged), "nobody signed");
        refuses(
                Json.bytes(flattened(sealed(list)).put("payload", Bytes.base64url(Json.bytes(forged)))),
                "does not match its signature");

        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        assertThat(standing(intruder)).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void a_seal_that_has_expired_signs_nothing() {
        Identity expired =
                new CertificateDraft("Old Seal", OTHER_RSA, NOW.minusSeconds(100), NOW.minusSeconds(1)).signedBy(ROOT);
        refuses(sealed(list, expired, "RS512"), "not valid today");
    }

    @Test
    void a_pinned_seal_needs_no_x5c() {
        store.addSigner(SEAL.certificate());
        take(jws(list, SEAL.key(), "RS512", Map.of()));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_signer_can_be_pinned_by_its_fingerprint_alone() {
        Identity seal = draft("Other Seal", OTHER_RSA).selfSigned();
        String fingerprint = Certificates.fingerprint(seal.certificate());
        refuses(sealed(list, seal, "RS512"), fingerprint);
        store.addSigners(List.of(Pin.of(fingerprint.toUpperCase(Locale.ROOT).replaceAll("(..)(?!$)", "$1:"))));
        take(sealed(list, seal, "RS512"));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        assertThatThrownBy(() -> Pin.of(fingerprint.substring(1))).hasMessageContaining("64 hex digits");
    }

    @Test
    void a_newer_list_replaces_the_earlier_one_and_the_history_says_what_changed() {
        take(sealed(list));
        String successor = newDid();
        Change change = take(sealed(issuerList("TISL20260302", NEXT_UPDATE, List.of(successor))));
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
        assertThat(standing(successor)).isEqualTo(Standing.TRUSTED);
        assertThat(change.removed())
                .singleElement()
                .asString()
                .contains(key.verifyingKey().thumbprint());
        assertThat(change.added())
                .singleElement()
                .asString()
                .contains(Dids.keyOf(successor).thumbprint());
        assertThat(store.history(1)).containsExactly(change);
    }

    @Test
    void a_renewed_seal_replaces_its_predecessors_list_and_another_signer_does_not() {
        take(sealed(list));
        ObjectNode empty = issuerList("TISL20260302", NEXT_UPDATE, List.of());
        Identity other = draft("Other Seal", OTHER_RSA).selfSigned();
        store.addSigner(other.certificate());
        take(sealed(empty, other, "RS512"));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        take(sealed(empty, draft("Renewed Seal", OTHER_RSA).signedBy(ROOT), "RS512"));
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void of_two_entries_for_one_key_only_the_dropped_one_ends() {
        ObjectNode both = issuerList("TISL20260228", NEXT_UPDATE, List.of(did, did));
        both.withObject("/trustIssuerList/1").putArray("authorizedToIssue").add("UD");
        take(sealed(both));
        assertThat(issuer(did, "UD").standing()).isEqualTo(Standing.TRUSTED);
        take(sealed(list));
        assertThat(issuer(did, "UD").standing()).isEqualTo(Standing.NOT_AUTHORISED);
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void pinning_a_root_above_two_seals_makes_its_next_list_replace_both() {
        Identity otherSeal = draft("Other Seal", OTHER_RSA).signedBy(ROOT);
        store.remove(Certificates.fingerprint(ROOT.certificate()));
        store.addSigners(List.of(Pin.of(SEAL.certificate()), Pin.of(otherSeal.certificate())));
        take(sealed(list, otherSeal, "RS512"));
        store.addSigner(ROOT.certificate());
        take(sealed(list));
        take(sealed(issuerList("TISL20260302", NEXT_UPDATE, List.of()), otherSeal, "RS512"));
        assertThat(store.overview().lists()).hasSize(1);
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void an_older_list_is_refused_unless_forced() {
        take(sealed(issuerList("TISL20260301", NEXT_UPDATE, List.of())));
        byte[] earlierId = sealed(issuerList("TISL20260228", NEXT_UPDATE.plusSeconds(1), List.of(did)));
        refuses(earlierId, "older than the cached issuer whitelist TISL20260301");
        refuses(sealed(issuerList("TISL20260301", NEXT_UPDATE.minusSeconds(1), List.of(did))), "--force");
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
        store.importFile(earlierId, "the file", true);
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_stale_list_trusts_nobody_and_the_manager_is_warned_days_ahead() {
        take(sealed(list));
        assertThat(store.warnings()).isEmpty();
        clock.set(NEXT_UPDATE.minus(Duration.ofDays(6)));
        assertThat(store.warnings()).singleElement().asString().contains("goes stale on 2026-04-01");
        clock.set(NEXT_UPDATE);
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        assertThat(store.snapshot().hasIssuerFor("K", clock.instant())).isTrue();
        clock.advance(Duration.ofSeconds(1));
        assertThat(standing(did)).isEqualTo(Standing.STALE);
        assertThat(store.snapshot().hasIssuerFor("K", clock.instant())).isFalse();
        assertThat(store.warnings()).anyMatch(warning -> warning.contains("trusts nobody"));
    }

    @Test
    void a_grace_period_keeps_a_stale_list_for_that_long_only() {
        take(sealed(list));
        settings = TrustSettings.parse("grace_days = 2");
        clock.set(NEXT_UPDATE.plus(Duration.ofDays(2)));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        assertThat(store.warnings()).singleElement().asString().contains("grace ends on 2026-04-03");
        clock.advance(Duration.ofSeconds(1));
        assertThat(standing(did)).isEqualTo(Standing.STALE);
    }

    @Test
    void a_list_without_a_real_next_update_is_refused() {
        list.withObject("/trustIssuersStatusList/nextUpdate").put("dateTime", "2026-02-30T00:00:00Z");
        refuses(sealed(list), "nextUpdate");
    }

    @Test
    void a_damaged_entry_is_left_out_and_counted() {
        Change change = take(sealed(issuerList("TISL20260301", NEXT_UPDATE, List.of("did:key:zIl0", did))));
        assertThat(change.summary()).contains("1 entry and 1 left out");
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void the_certificate_beside_a_did_ends_it_and_one_for_another_key_adds_nobody() {
        ObjectNode digitalId = list.withObject("/trustIssuerList/0/serviceDigitalIdentities/0/digitalId");
        Identity other = draft("Other").selfSigned();
        digitalId.put("x509Certificate", Certificates.base64(other.certificate()));
        take(sealed(list));
        assertThat(standing(did(other.key()))).isEqualTo(Standing.UNLISTED);

        digitalId.put(
                "x509Certificate",
                Certificates.base64(new CertificateDraft("Own", key, NOW, NOW.plusSeconds(60))
                        .selfSigned()
                        .certificate()));
        take(sealed(list));
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        clock.advance(Duration.ofSeconds(61));
        assertThat(standing(did)).isEqualTo(Standing.BAD_CERTIFICATE);
    }

    @Test
    void an_import_that_dies_before_its_commit_leaves_the_old_list() {
        take(sealed(list));
        Database.Query<Change> emptied =
                store.prepareImport(sealed(issuerList("TISL20260302", NEXT_UPDATE, List.of())), "the file", false);
        assertThatThrownBy(() -> database.change(sql -> {
                    emptied.run(sql);
                    assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
                    throw new IllegalStateException("power cut");
                }))
                .hasMessage("power cut");
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void another_process_sees_a_change_at_its_next_snapshot() {
        try (Database other = Database.open(home)) {
            TrustStore kiosk = new TrustStore(other, () -> settings, clock);
            TrustSnapshot before = kiosk.snapshot();
            assertThat(kiosk.snapshot().register()).isSameAs(before.register());
            take(sealed(list));
            assertThat(kiosk.snapshot().hasIssuerFor("K", NOW)).isTrue();
            assertThat(before.hasIssuerFor("K", NOW)).isFalse();
        }
    }

    @Test
    void the_provider_list_says_whether_this_shop_is_registered() {
        ListenerSettings listener = new ListenerSettings(
                URI.create("https://shop.example"), "", 443, Optional.empty(), Optional.empty(), "", 1);
        Supplier<Registration> registration = () -> store.registration(listener, "Corner Shop");
        ObjectNode entry = registration.get().entry();
        assertThat(registration.get().state()).isEqualTo(Registration.State.UNKNOWN);
        assertThat(entry.path("clientUri").asString()).isEqualTo("https://shop.example/es/response");

        take(sealed(list));
        take(sealed(providerList(
                entry.deepCopy().put("clientUri", "https://other.example"),
                entry.deepCopy().set("authorizedToRequest", Json.array(List.of("UD"))))));
        assertThat(registration.get().warning()).get().asString().contains("not registered");

        take(sealed(providerList(entry.set("clientURI", entry.remove("clientUri")))));
        assertThat(registration.get().state()).isEqualTo(Registration.State.REGISTERED);
        assertThat(registration.get().warning()).isEmpty();
        take(sealed(providerList()));
        assertThat(registration.get().state()).isEqualTo(Registration.State.NOT_REGISTERED);
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    private static ObjectNode flattened(byte[] compact) {
        String[] parts = new String(compact, US_ASCII).split("\\.", -1);
        return Json.object().put("protected", parts[0]).put("payload", parts[1]).put("signature", parts[2]);
    }
}
