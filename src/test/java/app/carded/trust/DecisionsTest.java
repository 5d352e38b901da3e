package app.carded.trust;

import static app.carded.trust.Publisher.NEXT_UPDATE;
import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.ROOT;
import static app.carded.trust.Publisher.SEAL;
import static app.carded.trust.Publisher.did;
import static app.carded.trust.Publisher.draft;
import static app.carded.trust.Publisher.issuerList;
import static app.carded.trust.Publisher.newDid;
import static app.carded.trust.Publisher.newKey;
import static app.carded.trust.Publisher.sealed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.crypto.Identity;
import app.carded.crypto.SigningKey;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecisionsTest extends WithStore {
    private final SigningKey key = newKey();
    private final String did = did(key);

    @Test
    void an_empty_store_trusts_nobody_and_says_so() {
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
        assertThat(store.warnings()).singleElement().asString().startsWith("No issuer is trusted");
    }

    @Test
    void adding_an_issuer_again_keeps_its_other_types() {
        trust(did, "K");
        trust(Dids.didJwk(key.verifyingKey()), "ProofOfAge");
        assertThat(store.overview().issuers())
                .singleElement()
                .satisfies(entry -> assertThat(entry.listing().types()).containsOnly("K", "ProofOfAge"));
    }

    @Test
    void a_did_is_found_in_prose_or_wrapped_but_two_are_refused() {
        trust("Our issuer is " + did + ".\r\n", "K");
        trust(did.replaceAll("(.{60})", "$1\r\n"), "ProofOfAge");
        assertThat(issuer(did, "K").isTrusted()).isTrue();
        assertThat(issuer(did, "ProofOfAge").isTrusted()).isTrue();
        assertThatThrownBy(() -> trust(did + "\n" + newDid(), "K")).hasMessageContaining("more than one DID");
        assertThatThrownBy(() -> trust("nothing", "K")).hasMessageContaining("holds no whole certificate");
        assertThatThrownBy(() -> trust(did, " ")).hasMessageContaining("--for");
    }

    @Test
    void a_certificate_also_trusts_its_key_as_a_did_while_it_is_valid() {
        trust(
                new CertificateDraft("Issuer", key, NOW, NOW.plusSeconds(60))
                        .selfSigned()
                        .certificate(),
                "K");
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        assertThat(store.warnings()).singleElement().asString().contains("The certificate of Issuer expires");
        clock.set(NOW.minusSeconds(1));
        assertThat(standing(did)).isEqualTo(Standing.BAD_CERTIFICATE);
        clock.set(NOW.plusSeconds(61));
        assertThat(standing(did)).isEqualTo(Standing.BAD_CERTIFICATE);
        assertThat(store.overview().issuers().get(0).state()).isEqualTo(Overview.State.EXPIRED);
    }

    @Test
    void a_trusted_issuer_signs_no_lists_and_a_signer_issues_no_credentials() {
        trust(SEAL.certificate(), "ProofOfAge");
        refuses(sealed(issuerList("TISL20260301", NEXT_UPDATE, List.of(did))), "not a pinned signer");
        store.addSigner(ROOT.certificate());
        assertThat(standing(did(ROOT.key()))).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void a_removed_issuer_is_unlisted_and_one_from_a_list_must_be_blocked() {
        trust(did, "K");
        store.remove(did);
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
        assertThatThrownBy(() -> store.remove(did)).hasMessageContaining("is not trusted");
        importList("TISL20260301");
        assertThatThrownBy(() -> store.remove(did)).hasMessageContaining("block it instead");
    }

    @Test
    void a_block_outlasts_later_lists_and_holds_for_every_spelling() {
        importList("TISL20260301");
        store.block(Dids.didJwk(key.verifyingKey()));
        importList("TISL20260302");
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
        assertThat(store.snapshot().hasIssuerFor("K", NOW)).isFalse();
        assertThat(store.overview().issuers().get(0).state()).isEqualTo(Overview.State.BLOCKED);
        store.unblock(did);
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
        assertThatThrownBy(() -> store.unblock(did)).hasMessageContaining("is not blocked");
        assertThatThrownBy(() -> store.block("Emisor")).hasMessageContaining("is no DID, fingerprint or listed id");
    }

    @Test
    void blocking_a_certificate_blocks_its_successor_with_the_same_key() {
        Identity first = draft("Issuer", key).selfSigned();
        Identity renewed = draft("Issuer", key).selfSigned();
        trust(first.certificate(), "K");
        store.block(Certificates.fingerprint(first.certificate()));
        trust(renewed.certificate(), "K");
        assertThat(issuer(renewed, "K").standing()).isEqualTo(Standing.UNLISTED);
        store.unblock(store.overview().blocks().get(0).label());
        assertThat(issuer(renewed, "K").standing()).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void one_signer_under_a_trusted_ca_can_be_blocked_by_its_fingerprint() {
        Identity signer = draft("Signer").signedBy(ROOT);
        trust(ROOT.certificate(), "K");
        store.block(Certificates.fingerprint(signer.certificate()));
        assertThat(issuer(signer, "K").standing()).isEqualTo(Standing.UNLISTED);
        assertThat(issuer(draft("Other").signedBy(ROOT), "K").standing()).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_blocked_signers_lists_count_for_nothing_until_it_is_unblocked() {
        importList("TISL20260301");
        String seal = Certificates.fingerprint(SEAL.certificate());
        store.block(seal);
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
        assertThatThrownBy(() -> importList("TISL20260302")).hasMessageContaining("who is blocked");
        store.unblock(seal);
        assertThat(standing(did)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void removing_a_signer_removes_its_lists() {
        importList("TISL20260301");
        assertThat(store.remove(Certificates.fingerprint(ROOT.certificate())).removed())
                .hasSize(2);
        assertThat(standing(did)).isEqualTo(Standing.UNLISTED);
        assertThat(store.overview().lists()).isEmpty();
    }

    @Test
    void an_origin_is_replaced_whole_and_the_managers_own_choices_stay() {
        String own = newDid();
        String first = newDid();
        String second = newDid();
        trust(own, "K");
        store.replaceOrigin(
                "head office", List.of(Pin.of(ROOT.certificate())), IssuerFile.of(Listing.of(first, List.of("K"))));
        take(sealed(issuerList("TISL20260301", NEXT_UPDATE, List.of(did))));

        store.replaceOrigin(
                "head office", List.of(Pin.of(ROOT.certificate())), IssuerFile.of(Listing.of(second, List.of("K"))));
        assertThat(Stream.of(own, did, second).map(this::standing)).containsOnly(Standing.TRUSTED);
        assertThat(standing(first)).isEqualTo(Standing.UNLISTED);

        store.replaceOrigin("head office", List.of(), IssuerFile.NONE);
        assertThat(Stream.of(did, second).map(this::standing)).containsOnly(Standing.UNLISTED);
        assertThat(standing(own)).isEqualTo(Standing.TRUSTED);
    }

    private void importList(String id) {
        store.addSigner(ROOT.certificate());
        take(sealed(issuerList(id, NEXT_UPDATE, List.of(did))));
    }
}
