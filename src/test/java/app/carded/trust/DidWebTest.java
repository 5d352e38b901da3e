package app.carded.trust;

import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.did;
import static app.carded.trust.Publisher.document;
import static app.carded.trust.Publisher.newKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.SigningKey;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class DidWebTest extends WithStore {
    private static final String DID = "did:web:issuer.example";

    private final SigningKey first = newKey();
    private final SigningKey second = newKey();

    @Test
    void a_did_names_the_address_of_its_document() {
        assertThat(DidWeb.address(DID)).hasToString("https://issuer.example/.well-known/did.json");
        assertThat(DidWeb.address("did:web:issuer.example%3A8443:age:v1"))
                .hasToString("https://issuer.example:8443/age/v1/did.json");
        for (String wrong : List.of(
                "did:web:",
                "did:web:a@b.example",
                "did:web:a.example%2Fx",
                "did:web:a.example:..:x",
                "did:web:a.example%3A99999")) {
            assertThatThrownBy(() -> DidWeb.address(wrong)).isInstanceOf(Refusal.class);
        }
    }

    @Test
    void the_kid_picks_the_key_and_may_not_name_another_did() {
        add(document(DID, first, second));
        assertThat(keys(null)).containsExactly(first.verifyingKey(), second.verifyingKey());
        assertThat(Stream.of(DID + "#key-2", "#key-2", "key-2").map(this::keys))
                .containsOnly(List.of(second.verifyingKey()));
        assertThat(keys("#key-3")).isEmpty();
        assertThat(keys("did:web:other.example#key-1")).isEmpty();
    }

    @Test
    void only_assertion_methods_sign_credentials() {
        ObjectNode document = document(DID, first, second);
        document.putArray("authentication")
                .add(document.withArrayProperty("assertionMethod").remove(1));
        add(document);
        assertThat(keys(null)).containsExactly(first.verifyingKey());
        assertThatThrownBy(() -> add(document.without("assertionMethod")))
                .hasMessageContaining("no usable key under assertionMethod");
    }

    @Test
    void an_embedded_multikey_is_read() {
        ObjectNode document = Json.object().put("id", DID);
        document.putArray("assertionMethod")
                .addObject()
                .put("id", "#a")
                .put("publicKeyMultibase", did(first).substring("did:key:".length()));
        add(document);
        assertThat(keys(DID + "#a")).containsExactly(first.verifyingKey());
    }

    @Test
    void a_key_that_was_rotated_out_stops_counting() {
        add(document(DID, first));
        assertThat(keys(null)).containsExactly(first.verifyingKey());
        assertThat(take(Json.bytes(document(DID, second))).removed()).hasSize(1);
        assertThat(keys(null)).containsExactly(second.verifyingKey());
        take(Json.bytes(document(DID)));
        assertThat(standing(DID)).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void a_document_counts_only_for_the_maximum_cache_age() {
        add(document(DID, first));
        clock.advance(Duration.ofDays(30));
        assertThat(standing(DID)).isEqualTo(Standing.TRUSTED);
        assertThat(store.warnings()).singleElement().asString().contains(DID, "goes stale");
        clock.advance(Duration.ofSeconds(1));
        assertThat(standing(DID)).isEqualTo(Standing.STALE);
    }

    @Test
    void a_document_alone_trusts_nobody_and_a_did_alone_has_no_key() {
        refuses(Json.bytes(document(DID, first)), "not a trusted did:web");
        trust(DID, "K");
        assertThat(standing(DID)).isEqualTo(Standing.STALE);
    }

    @Test
    void a_document_under_a_comment_is_refused_and_not_taken_for_its_bare_did() {
        assertThatThrownBy(() -> trust("// ours\n" + document(DID, first), "K"))
                .hasMessageContaining("not valid JSON at line 1");
    }

    @Test
    void a_blocked_key_does_not_count_inside_a_document() {
        add(document(DID, first, second));
        store.block(did(first));
        assertThat(keys(null)).containsExactly(second.verifyingKey());
    }

    private void add(JsonNode document) {
        store.addIssuer(Json.bytes(document), "did.json", List.of("K"));
    }

    private List<VerifyingKey> keys(@Nullable String kid) {
        return store.snapshot().byDid(DID, kid, "K", NOW).keys();
    }
}
