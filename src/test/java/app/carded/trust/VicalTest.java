package app.carded.trust;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Certificates;
import app.carded.crypto.CoseSign1;
import app.carded.testing.Shared;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VicalTest extends WithStore {
    private static final String MDL = "org.iso.18013.5.1.mDL";

    @ParameterizedTest
    @CsvSource({
        "vical-aamva-2024-09.cbor, 3, 2024-09-24T17:37:31Z, 2024-09-25T17:37:31Z",
        "vical-rdw-test-2025-02.cbor, 45, 2025-02-25T00:00:00Z, 2026-02-25T00:00:00Z"
    })
    void a_published_vical_gives_its_certificates_until_its_next_update(
            String file, int count, Instant date, Instant nextUpdate) {
        byte[] vical = Shared.bytes("trust-lists/" + file);
        clock.set(date);
        refuses(vical, "not a pinned signer");
        pinSignerOf(vical);
        take(vical);
        assertThat(store.overview().issuers()).hasSize(count);
        assertThat(store.snapshot().hasIssuerFor(MDL, nextUpdate)).isTrue();
        assertThat(store.snapshot().hasIssuerFor(MDL, nextUpdate.plusSeconds(1)))
                .isFalse();
        assertThat(store.snapshot().hasIssuerFor("eu.europa.ec.av.1", date)).isFalse();
    }

    @Test
    void each_ca_has_its_own_doctypes() {
        byte[] vical = Shared.bytes("trust-lists/vical-rdw-test-2025-02.cbor");
        clock.set(Instant.parse("2025-03-01T00:00:00Z"));
        pinSignerOf(vical);
        take(vical);
        assertThat(store.overview().issuers())
                .extracting(entry -> entry.listing().types())
                .contains(Set.of(MDL), Set.of("eu.europa.ec.eudi.pid.1"));
    }

    @Test
    void a_pinned_root_stands_behind_its_vical_and_a_changed_one_is_refused() {
        byte[] vical = Shared.bytes("trust-lists/vical-aamva-2024-09.cbor");
        List<byte[]> chain = CoseSign1.parse(vical, "The VICAL").x5chain();
        clock.set(Instant.parse("2024-09-25T00:00:00Z"));
        store.addSigner(Certificates.fromDer(chain.get(chain.size() - 1)));
        assertThat(take(vical).added()).hasSize(3);
        refuses(
                new String(vical, StandardCharsets.ISO_8859_1)
                        .replace("2024-09-25T", "2034-09-25T")
                        .getBytes(StandardCharsets.ISO_8859_1),
                "does not match its signature");
    }

    private void pinSignerOf(byte[] vical) {
        store.addSigner(Certificates.fromDer(
                CoseSign1.parse(vical, "The VICAL").x5chain().get(0)));
    }
}
