package app.carded.trust;

import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.crl;
import static app.carded.trust.Publisher.did;
import static app.carded.trust.Publisher.draft;
import static app.carded.trust.Publisher.jws;
import static app.carded.trust.Publisher.newKey;
import static app.carded.trust.Publisher.sealed;
import static app.carded.trust.Publisher.statusClaims;
import static app.carded.trust.Publisher.statusList;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.Dids;
import app.carded.crypto.Identity;
import app.carded.crypto.SigningKey;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Cbor;
import app.carded.testing.Shared;
import com.upokecenter.cbor.CBORObject;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class StatusListTest extends WithStore {
    private static final URI LIST = URI.create("https://issuer.example/status/1");

    private final SigningKey key = newKey();

    @BeforeEach
    void trustTheIssuer() {
        trust(did(key), "K");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void the_drafts_lists_inflate_to_their_listed_statuses(int width) {
        JsonNode vector = Shared.json("status-list/list-" + width + "-bit.json");
        CBORObject cbor =
                Cbor.parse(HexFormat.of().parseHex(vector.path("cborHex").asString()), "The list");
        Map<Integer, Integer> expected = new HashMap<>();
        vector.path("nonZeroStatuses")
                .forEachEntry((index, value) -> expected.put(Integer.valueOf(index), value.asInt()));
        for (StatusBits bits : List.of(
                new StatusBits(
                        vector.at("/json/bits").asInt(),
                        Bytes.fromBase64url(vector.at("/json/lst").asString(), "The list")),
                new StatusBits(cbor.get("bits").AsInt32Value(), cbor.get("lst").GetByteString()))) {
            assertThat(bits.size()).isEqualTo(1 << 20);
            assertThat(IntStream.range(0, 1 << 20)
                            .filter(i -> bits.at(i) != 0)
                            .boxed()
                            .collect(Collectors.toMap(i -> i, i -> bits.at(i))))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jwt", "cwtHex"})
    void the_drafts_signed_tokens_give_their_listed_statuses(String form) {
        JsonNode vector = Shared.json("status-list/signed-tokens.json");
        String text = vector.path(form).asString();
        byte[] token =
                form.equals("jwt") ? text.getBytes(US_ASCII) : HexFormat.of().parseHex(text);
        refuses(token, "no trusted issuer signed");
        String did = Dids.didKey(VerifyingKey.ofJwk(vector.path("issuerPublicJwk")));
        trust(did, "K");
        take(token);
        URI address = URI.create(vector.at("/expected/sub").asString());
        assertThat(IntStream.range(0, 16).mapToObj(index -> status(issuer(did, "K"), address, index)))
                .containsExactlyElementsOf(vector.at("/expected/statuses")
                        .valueStream()
                        .map(value -> value.asInt() == 0 ? Status.VALID : Status.REVOKED)
                        .toList());
    }

    @Test
    void a_status_is_unknown_without_a_fresh_list_but_a_revocation_lasts() {
        assertThat(status(7)).isEqualTo(Status.UNKNOWN);
        take(statusList(key, statusClaims(LIST, NOW, 7)));
        assertThat(List.of(status(6), status(7), status(1023)))
                .containsExactly(Status.VALID, Status.REVOKED, Status.VALID);
        clock.advance(Duration.ofDays(2));
        assertThat(List.of(status(6), status(7))).containsExactly(Status.UNKNOWN, Status.REVOKED);
    }

    @Test
    void an_index_outside_the_list_is_rejected() {
        take(statusList(key, statusClaims(LIST, NOW)));
        assertThat(List.of(status(-1), status(1024), status(Long.MAX_VALUE))).containsOnly(Status.REVOKED);
    }

    @Test
    void one_issuer_can_neither_revoke_nor_un_revoke_anothers_credential() {
        SigningKey rival = newKey();
        trust(did(rival), "K");
        take(statusList(rival, statusClaims(LIST, NOW, 6).put("iss", did(key))));
        assertThat(List.of(status(6), status(7))).containsOnly(Status.UNKNOWN);
        take(statusList(key, statusClaims(LIST, NOW, 7)));
        take(statusList(rival, statusClaims(LIST, NOW.plusSeconds(1), 6)));
        assertThat(List.of(status(6), status(7))).containsExactly(Status.VALID, Status.REVOKED);
    }

    @Test
    void a_signer_under_the_issuers_ca_may_revoke_and_its_sibling_cannot_undo_that() {
        Identity ca = draft("CA").authority(0).selfSigned();
        trust(ca.certificate(), "K");
        Issuer issuer = issuer(draft("Document Signer").signedBy(ca), "K");
        Identity revoker = draft("Status Signer").signedBy(ca);
        refuses(
                sealed(statusClaims(LIST, NOW), new Identity(newKey(), revoker.chain()), "ES256"),
                "no trusted issuer signed");
        take(sealed(statusClaims(LIST, NOW, 7), revoker, "ES256"));
        take(sealed(statusClaims(LIST, NOW.plusSeconds(1)), draft("Sibling").signedBy(ca), "ES256"));
        assertThat(List.of(status(issuer, LIST, 6), status(issuer, LIST, 7)))
                .containsExactly(Status.VALID, Status.REVOKED);
        take(crl(ca, NOW, List.of(revoker)));
        refuses(sealed(statusClaims(LIST, NOW.plusSeconds(2)), revoker, "ES256"), "no trusted issuer signed");
    }

    @Test
    void an_older_list_cannot_be_replayed() {
        take(statusList(key, statusClaims(LIST, NOW, 7)));
        refuses(statusList(key, statusClaims(LIST, NOW.minusSeconds(1))), "older than the cached status list");
        assertThat(status(7)).isEqualTo(Status.REVOKED);
    }

    @Test
    void the_shops_own_list_always_counts_and_is_never_fetched() {
        store.putOwnStatusList(new String(statusList(key, statusClaims(LIST, NOW)), US_ASCII));
        store.putOwnStatusList(new String(statusList(key, statusClaims(LIST, NOW.minusSeconds(60), 7)), US_ASCII));
        assertThat(status(7)).isEqualTo(Status.REVOKED);
        assertThat(store.remotes().all()).isEmpty();
    }

    @Test
    void a_list_that_is_malformed_or_inflates_past_the_limit_is_refused() {
        refuses(
                withStatuses(1, Trusting.deflate(new byte[StatusBits.MAX_INFLATED_BYTES + 1])),
                "inflates past the limit of 16 MiB");
        refuses(withStatuses(1, Arrays.copyOf(Trusting.compressedStatuses(7), 8)), "damaged or cut off");
        refuses(withStatuses(3, Trusting.compressedStatuses()), "1, 2, 4 or 8 bits");
        refuses(statusList(key, statusClaims(LIST, NOW).without("iat")), "no iat");
        refuses(jws(statusClaims(LIST, NOW), key, "ES256", Map.of("typ", "vc+jwt")), "not of type statuslist+jwt");
    }

    @Test
    void only_web_addresses_are_queued_and_each_once() {
        Stream.of(LIST, LIST, URI.create("file:///list"), URI.create("ldap://issuer.example"))
                .forEach(store::want);
        assertThat(store.remotes().all()).extracting(Remote::address).containsExactly(LIST);
    }

    @Test
    void the_queue_is_bounded() {
        database.change(sql ->
                IntStream.rangeClosed(0, Remotes.MAX_WANTED).forEach(i -> store.want(URI.create(LIST + "/" + i))));
        assertThat(store.remotes().all()).hasSize(Remotes.MAX_WANTED);
    }

    private byte[] withStatuses(int width, byte[] compressed) {
        ObjectNode claims = statusClaims(LIST, NOW);
        claims.putObject("status_list").put("bits", width).put("lst", Bytes.base64url(compressed));
        return statusList(key, claims);
    }

    private Status status(long index) {
        return status(issuer(did(key), "K"), LIST, index);
    }
}
