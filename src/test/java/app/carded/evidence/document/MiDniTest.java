package app.carded.evidence.document;

import static app.carded.evidence.document.Seals.field;
import static app.carded.evidence.document.Seals.until;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bouncycastle.util.Arrays.concatenate;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.seal.MiDni;
import app.carded.evidence.seal.UsedCodes;
import app.carded.input.Refusal;
import app.carded.settings.PolicySettings;
import app.carded.settings.Settings;
import app.carded.testing.Shared;
import app.carded.trust.Publisher;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.Trusting;
import java.math.BigInteger;
import java.net.URI;
import java.security.interfaces.ECPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MiDniTest {
    private static final Instant NOW = Instant.parse("2026-06-15T12:00:00Z");
    private static final Instant SOON = NOW.plusSeconds(120);
    private static final Seals POLICE = new Seals(NOW);
    private static final TrustSnapshot TRUST =
            new Trusting().certificate(POLICE.certificate(), MiDni.TYPE).snapshot();
    private static final byte[] ADULT = field(0x70, new byte[] {1});

    private final Documents documents = new Documents();

    private Reason reason(byte[] code, int age, Instant now, TrustSnapshot trust) {
        return documents.judge(code, Sales.of(age, now, trust)).verdict().reason();
    }

    private Reason reason(byte[] code) {
        return reason(code, 18, NOW, TRUST);
    }

    private boolean passes(byte[] code, TrustSnapshot trust) {
        try {
            return reason(code, 18, NOW, trust) == Reason.OK;
        } catch (Refusal unreadable) {
            return false;
        }
    }

    private static TrustSnapshot specimenTrust() {
        return new Trusting()
                .certificate(
                        Certificates.read(Shared.vector("midni/specimen-signer.pem"))
                                .get(0),
                        MiDni.TYPE)
                .snapshot();
    }

    @Test
    void the_police_specimen_passes_under_its_own_signer_until_the_card_expires() {
        byte[] code = Shared.bytes("midni/specimen-full.bin");
        TrustSnapshot trust = specimenTrust();
        assertThat(reason(code)).isEqualTo(Reason.ISSUER_UNTRUSTED);
        assertThat(reason(code, 47, Instant.parse("2027-01-10T12:00:00Z"), trust))
                .isEqualTo(Reason.UNDER_AGE);
        assertThat(reason(code, 18, Instant.parse("2028-09-13T12:00:00Z"), trust))
                .isEqualTo(Reason.DOCUMENT_EXPIRED);
        assertThat(reason(code, 18, Instant.parse("2029-03-05T12:00:00Z"), trust))
                .isEqualTo(Reason.ISSUER_CERTIFICATE);
        assertThat(documents.judge(code, Sales.of(47, Instant.parse("2027-01-11T12:00:00Z"), trust)))
                .isEqualTo(new DocumentResult(DocumentKind.MIDNI_FULL, Verdict.of(Reason.OK)));
    }

    @Test
    void no_changed_byte_and_no_cut_of_the_specimen_passes() {
        byte[] code = Shared.bytes("midni/specimen-full.bin");
        TrustSnapshot trust = specimenTrust();
        for (int i = 0; i < code.length; i++) {
            byte[] changed = code.clone();
            changed[i] ^= (byte) (1 << (i % 8));
            assertThat(passes(changed, trust) || passes(Arrays.copyOf(code, i), trust))
                    .as("byte " + i)
                    .isFalse();
        }
        assertThat(passes(code, trust)).isTrue();
    }

    @Test
    void all_three_kinds_pass_with_no_word_from_the_cashier() {
        Map.of(
                        DocumentKind.MIDNI_SIMPLE, POLICE.born(Seals.SIMPLE, "15-06-2008", "15-06-2026", SOON),
                        DocumentKind.MIDNI_FULL, POLICE.born(Seals.FULL, "15-06-2008", "01-01-9999", SOON),
                        DocumentKind.MIDNI_AGE, POLICE.adult(true, SOON))
                .forEach((kind, code) -> {
                    DocumentResult result = documents.judge(code, Sales.of(18, NOW, TRUST));
                    assertThat(result).isEqualTo(new DocumentResult(kind, Verdict.of(Reason.OK)));
                    assertThat(result.needsConfirmation()).isFalse();
                });
    }

    @Test
    void a_minor_fails_and_the_adult_flag_proves_no_more_than_eighteen() {
        assertThat(reason(POLICE.born(Seals.SIMPLE, "16-06-2008", "01-01-2030", SOON)))
                .isEqualTo(Reason.UNDER_AGE);
        assertThat(reason(POLICE.adult(false, SOON))).isEqualTo(Reason.AGE_NOT_PROVEN);
        assertThat(reason(POLICE.adult(true, SOON), 19, NOW, TRUST)).isEqualTo(Reason.AGE_NOT_PROVEN);
        assertThat(reason(POLICE.signed(Seals.SIMPLE, ADULT, field(0x42, "16-06-2008"), until(SOON))))
                .isEqualTo(Reason.UNDER_AGE);
    }

    @Test
    void an_expired_code_or_card_fails() {
        assertThat(reason(POLICE.adult(true, NOW.minusSeconds(1)))).isEqualTo(Reason.CODE_EXPIRED);
        assertThat(reason(POLICE.born(Seals.FULL, "01-01-1980", "14-06-2026", SOON)))
                .isEqualTo(Reason.DOCUMENT_EXPIRED);
        assertThat(reason(POLICE.signed(Seals.AGE, ADULT, field(0x4c, "14-06-2026"), until(SOON))))
                .isEqualTo(Reason.DOCUMENT_EXPIRED);
    }

    @Test
    void a_signed_code_that_says_too_little_or_nonsense_fails() {
        assertThat(reason(POLICE.signed(Seals.AGE, ADULT))).isEqualTo(Reason.REQUIRED_FIELD_MISSING);
        assertThat(reason(POLICE.signed(Seals.AGE, until(SOON)))).isEqualTo(Reason.REQUIRED_FIELD_MISSING);
        assertThat(reason(POLICE.signed(Seals.FULL, ADULT, until(SOON)))).isEqualTo(Reason.REQUIRED_FIELD_MISSING);
        assertThat(reason(POLICE.signed(Seals.AGE, field(0x70, "0"), until(SOON))))
                .isEqualTo(Reason.STATEMENT_MALFORMED);
        assertThat(reason(POLICE.born(Seals.FULL, "30-02-1980", "01-01-2030", SOON)))
                .isEqualTo(Reason.STATEMENT_MALFORMED);
        assertThat(reason(POLICE.born(Seals.FULL, "01-01-0001", "01-01-2030", SOON)))
                .isEqualTo(Reason.STATEMENT_IMPOSSIBLE);
    }

    @Test
    void only_the_named_signer_trusted_for_midni_counts() {
        Seals forger = new Seals(NOW);
        assertThat(reason(forger.adult(true, SOON))).isEqualTo(Reason.ISSUER_UNTRUSTED);
        assertThat(reason(forger.signedAs(POLICE.certificate().getSerialNumber(), Seals.AGE, ADULT, until(SOON))))
                .isEqualTo(Reason.ISSUER_SIGNATURE);
        assertThat(reason(
                        POLICE.adult(true, SOON),
                        18,
                        NOW,
                        new Trusting().certificate(POLICE.certificate(), "K").snapshot()))
                .isEqualTo(Reason.ISSUER_NOT_AUTHORISED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1A", "1AB", "1ABC"})
    void a_serial_number_of_any_length_is_read(String serial) {
        assertThat(reason(POLICE.signedAs(new BigInteger(serial, 16), Seals.AGE, ADULT, until(SOON))))
                .isEqualTo(Reason.ISSUER_UNTRUSTED);
    }

    @Test
    void a_doubled_field_an_unsigned_field_and_another_kind_of_seal_are_refused() {
        assertThatThrownBy(() -> reason(POLICE.signed(Seals.AGE, field(0x70, new byte[1]), ADULT, until(SOON))))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> reason(concatenate(POLICE.signed(Seals.AGE, until(SOON)), ADULT)))
                .hasMessageContaining("unsigned data");
        assertThatThrownBy(() -> reason(POLICE.signed(1, ADULT, until(SOON))))
                .hasMessageContaining("not one of MiDNI's");
    }

    @Test
    void what_a_scanner_adds_is_harmless_and_makes_no_new_code() {
        byte[] code = POLICE.adult(true, SOON);
        String text = new String(code, ISO_8859_1);
        assertThat(reason(("]Q1" + text + "\r\n").getBytes(ISO_8859_1))).isEqualTo(Reason.OK);
        assertThat(reason(text.getBytes(UTF_8))).isEqualTo(Reason.CODE_REPLAYED);
        assertThat(reason(code)).isEqualTo(Reason.CODE_REPLAYED);
    }

    @Test
    void a_used_code_fails_again_even_with_its_signature_turned_into_its_twin() {
        byte[] code = POLICE.adult(true, SOON);
        BigInteger order =
                ((ECPublicKey) POLICE.certificate().getPublicKey()).getParams().getOrder();
        int s = code.length - 32;
        byte[] twin = concatenate(
                Arrays.copyOf(code, s),
                BigIntegers.asUnsignedByteArray(32, order.subtract(new BigInteger(1, code, s, 32))));
        assertThat(new Documents()
                        .judge(twin, Sales.of(18, NOW, TRUST))
                        .verdict()
                        .passed())
                .isTrue();

        assertThat(reason(code)).isEqualTo(Reason.OK);
        assertThat(reason(twin, 18, SOON, TRUST)).isEqualTo(Reason.CODE_REPLAYED);
        assertThat(reason(twin, 18, SOON.plusMillis(1), TRUST)).isEqualTo(Reason.CODE_EXPIRED);
        assertThat(reason(POLICE.adult(true, SOON.plusSeconds(1)))).isEqualTo(Reason.OK);
    }

    @Test
    void a_code_that_failed_one_rule_may_still_pass_another() {
        byte[] code = POLICE.adult(true, SOON);
        assertThat(reason(code, 21, NOW, TRUST)).isEqualTo(Reason.AGE_NOT_PROVEN);
        assertThat(reason(code)).isEqualTo(Reason.OK);
    }

    @Test
    void a_full_memory_takes_no_new_code_until_an_old_one_expires() {
        UsedCodes used = new UsedCodes(1);
        MiDni later = MiDni.in(POLICE.adult(true, SOON.plusSeconds(60))).orElseThrow();
        assertThat(MiDni.in(POLICE.adult(true, SOON)).orElseThrow().spend(used, NOW))
                .isTrue();
        assertThatThrownBy(() -> later.spend(used, SOON)).isInstanceOf(Rejection.class);
        assertThat(later.spend(used, SOON.plusSeconds(1))).isTrue();
    }

    @Property(seed = "13", tries = 300)
    void any_bytes_after_any_start_of_a_seal_fail_or_are_refused(
            @ForAll byte kept, @ForAll @Size(min = 4, max = 120) byte[] rest) {
        byte[] start = Arrays.copyOf(POLICE.adult(true, SOON), kept & 0x7f);
        assertThat(passes(concatenate(start, rest), TRUST)).isFalse();
    }

    @Test
    void a_signer_whose_crl_is_not_cached_passes_only_where_the_policy_accepts_that() {
        Identity signer = Publisher.withCrl(Publisher.draft("Seal"), URI.create("https://police.example/crl"))
                .signedBy(Publisher.ROOT);
        TrustSnapshot trust = new Trusting()
                .certificate(Publisher.ROOT.certificate(), MiDni.TYPE)
                .certificate(signer.certificate(), MiDni.TYPE)
                .snapshot();
        byte[] code = new Seals(signer).adult(true, SOON);

        assertThat(strictly(code, trust)).isEqualTo(Reason.STATUS_UNKNOWN);
        assertThat(strictly(POLICE.adult(true, SOON), TRUST)).isEqualTo(Reason.OK);
        assertThat(reason(code, 18, NOW, trust)).isEqualTo(Reason.OK);
    }

    @Test
    void a_document_is_recognised_sound_or_damaged_and_a_barcode_of_goods_is_not() {
        byte[] code = POLICE.adult(true, SOON);
        assertThat(List.of(
                        code,
                        Arrays.copyOf(code, 2),
                        MrzTest.passport("800101", "300101").getBytes(UTF_8),
                        "ANSI 636000\nDBB01011980\nDBA01012030".getBytes(UTF_8)))
                .allMatch(Documents::recognises);
        assertThat(Documents.recognises("4006381333931".getBytes(UTF_8))).isFalse();
    }

    @Test
    void a_field_of_indefinite_length_is_refused() {
        byte[] indefinite = Arrays.copyOf(new byte[] {0x50, (byte) 0x80}, 2 + 0x80);
        assertThatThrownBy(() -> reason(POLICE.signed(Seals.AGE, indefinite, ADULT, until(SOON))))
                .hasMessageContaining("cut off");
    }

    private Reason strictly(byte[] code, TrustSnapshot trust) {
        Terms terms = Sales.of(18, NOW, trust);
        PolicySettings policy = Settings.parse("""
      store = {name = "Shop", preset = "es"}
      listener.public_url = "https://shop.example"
      policy.unknown_status = "refuse"
      """, "kiosk.toml").policy();
        return documents
                .judge(code, new Terms(terms.requirement(), policy, terms.definitions(), trust, NOW))
                .verdict()
                .reason();
    }
}
