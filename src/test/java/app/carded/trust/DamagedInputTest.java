package app.carded.trust;

import static app.carded.trust.Publisher.NEXT_UPDATE;
import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.ROOT;
import static app.carded.trust.Publisher.SEAL;
import static app.carded.trust.Publisher.crl;
import static app.carded.trust.Publisher.did;
import static app.carded.trust.Publisher.issuerList;
import static app.carded.trust.Publisher.newDid;
import static app.carded.trust.Publisher.sealed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Refusal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class DamagedInputTest {
    private static final Signers SIGNERS = new Signers(List.of(Pin.of(ROOT.certificate())), Set.of());
    private static final ObjectNode LIST = issuerList("TISL20260301", NEXT_UPDATE, List.of(newDid()));
    private static final byte[] SEALED = sealed(LIST);
    private static final byte[] CRL = crl(ROOT, NOW, List.of(SEAL));

    @Property(seed = "1", tries = 200)
    void a_list_cut_off_anywhere_is_refused(@ForAll @IntRange(min = 1, max = 2000) int missing) {
        assertThatThrownBy(() -> read(Arrays.copyOf(SEALED, SEALED.length - missing)))
                .isInstanceOf(Refusal.class);
    }

    @Property(seed = "2", tries = 300)
    void a_list_with_one_byte_changed_is_refused_or_says_the_same(
            @ForAll @IntRange(max = 9999) int place, @ForAll byte value) {
        ListContent original = read(SEALED);
        assertThat(unlessRefused(() -> read(changed(SEALED, place, value))).orElse(original))
                .isEqualTo(original);
    }

    @Property(seed = "3", tries = 500)
    void a_crl_with_one_byte_changed_is_refused_or_says_the_same(
            @ForAll @IntRange(max = 9999) int place, @ForAll byte value) {
        Crl original = verify(CRL);
        assertThat(unlessRefused(() -> verify(changed(CRL, place, value))).orElse(original))
                .isEqualTo(original);
    }

    @Property(seed = "4", tries = 500)
    void noise_is_refused(@ForAll byte[] noise) {
        assertThatThrownBy(() -> Incoming.read(noise, "the file")).isInstanceOf(Refusal.class);
    }

    @Property(seed = "5", tries = 200)
    void a_list_counts_up_to_its_next_update_and_never_after(
            @ForAll @IntRange(min = -100_000, max = 100_000) int seconds) {
        String did = did(ROOT.key());
        TrustSnapshot trust = new Trusting().did(did, "K").until(NOW).snapshot();
        assertThat(trust.byDid(did, null, "K", NOW.plusSeconds(seconds)).isTrusted())
                .isEqualTo(seconds <= 0);
    }

    @Test
    void der_nested_without_end_and_input_past_the_limit_are_refused() {
        assertThatThrownBy(() -> Incoming.read(HexFormat.of().parseHex("3080".repeat(100_000)), "the file"))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> Incoming.read(new byte[TrustStore.MAX_LIST_BYTES + 1], "the file"))
                .hasMessageContaining("limit of 32 MiB");
    }

    private static ListContent read(byte[] content) {
        Incoming.SignedList list = (Incoming.SignedList) Incoming.read(content, "the file");
        SIGNERS.vouchFor(list.seals(), "the file", NOW);
        return list.content().get();
    }

    private static Crl verify(byte[] content) {
        return ((CrlFile) Incoming.read(content, "the file")).verify(ROOT.chain(), Duration.ZERO, "the file");
    }

    private static byte[] changed(byte[] original, int place, byte value) {
        byte[] copy = original.clone();
        copy[place % copy.length] = value;
        return copy;
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal refused) {
            return Optional.empty();
        }
    }
}
