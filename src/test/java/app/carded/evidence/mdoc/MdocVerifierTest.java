package app.carded.evidence.mdoc;

import static app.carded.evidence.mdoc.Mdocs.ADULT;
import static app.carded.evidence.mdoc.Mdocs.AV;
import static app.carded.evidence.mdoc.Mdocs.ISSUER;
import static app.carded.evidence.mdoc.Mdocs.MINOR;
import static app.carded.evidence.mdoc.Mdocs.NOW;
import static app.carded.evidence.mdoc.Mdocs.OVER_18;
import static app.carded.evidence.mdoc.Mdocs.TERMS;
import static app.carded.evidence.mdoc.Mdocs.TODAY;
import static app.carded.evidence.mdoc.Mdocs.TRANSCRIPT;
import static app.carded.evidence.mdoc.Mdocs.adult;
import static app.carded.evidence.mdoc.Mdocs.document;
import static app.carded.evidence.mdoc.Mdocs.issuedWith;
import static app.carded.evidence.mdoc.Mdocs.judge;
import static app.carded.evidence.mdoc.Mdocs.minor;
import static app.carded.evidence.mdoc.Mdocs.reissued;
import static app.carded.evidence.mdoc.Mdocs.replace;
import static app.carded.evidence.mdoc.Mdocs.response;
import static app.carded.evidence.mdoc.Mdocs.transcript;
import static app.carded.evidence.mdoc.Mdocs.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.CoseKeys;
import app.carded.crypto.CoseSign1;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Reason;
import app.carded.evidence.VerifiedCredential;
import app.carded.input.Cbor;
import app.carded.peers.MultipazMdoc;
import app.carded.peers.MultipazVerifier;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import com.upokecenter.cbor.CBORObject;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The response as a whole, and the holder's part in it. */
class MdocVerifierTest {
    private static final byte[] MINORS_ANSWER = minor().present(OVER_18, TRANSCRIPT);
    private static final byte[] ADULTS_ANSWER = adult().present(OVER_18, TRANSCRIPT);

    @Test
    void each_doctype_passes_on_the_18th_birthday_and_fails_the_day_before() {
        List<List<String>> claims = List.of(
                List.of(AV, "age_over_18"),
                List.of("org.iso.18013.5.1", "age_over_18"),
                List.of(EuIssuer.PID, "birth_date"));
        Map.of(ADULT, Reason.OK, MINOR, Reason.UNDER_AGE).forEach((born, expected) -> {
            for (HeldMdoc held : List.of(
                    ISSUER.ageAttestation(born, TODAY, NOW),
                    ISSUER.drivingLicence(born, TODAY, NOW),
                    ISSUER.pid(born, NOW))) {
                assertThat(judge(held.present(claims, TRANSCRIPT), held.doctype(), TERMS))
                        .as(held.doctype())
                        .isEqualTo(expected);
            }
        });
    }

    @Test
    void a_response_of_multipaz_passes_for_an_adult_and_fails_for_a_minor() {
        Map.of(ADULT, Reason.OK, MINOR, Reason.UNDER_AGE).forEach((born, expected) -> {
            var attestation = new MultipazMdoc(
                    ISSUER.signer(), AV, AV, Map.of("age_over_18", born.equals(ADULT), "age_over_16", true), NOW);
            var pid = new MultipazMdoc(ISSUER.signer(), EuIssuer.PID, EuIssuer.PID, Map.of("birth_date", born), NOW);

            assertThat(judge(attestation.present(List.of("age_over_18"), TRANSCRIPT)))
                    .isEqualTo(expected);
            assertThat(judge(pid.present(List.of("birth_date"), TRANSCRIPT), EuIssuer.PID, TERMS))
                    .isEqualTo(expected);
        });
    }

    @Test
    void multipaz_accepts_the_practice_attestation_for_its_transcript_and_issuer_alone() {
        MultipazVerifier multipaz = new MultipazVerifier(ISSUER.anchor());
        MultipazVerifier stranger = new MultipazVerifier(new EuIssuer(NOW).anchor());

        assertThat(multipaz.isTrue(ADULTS_ANSWER, TRANSCRIPT, AV, "age_over_18", NOW))
                .isTrue();
        assertThat(multipaz.isTrue(MINORS_ANSWER, TRANSCRIPT, AV, "age_over_18", NOW))
                .isFalse();
        assertThatThrownBy(() -> multipaz.isTrue(ADULTS_ANSWER, transcript("another"), AV, "age_over_18", NOW))
                .hasStackTraceContaining("ignature");
        assertThatThrownBy(() -> stranger.isTrue(ADULTS_ANSWER, TRANSCRIPT, AV, "age_over_18", NOW))
                .hasMessageContaining("not trust");
    }

    @Test
    void an_answer_to_another_check_fails() {
        assertThat(judge(adult().present(OVER_18, transcript("another check")))).isEqualTo(Reason.HOLDER_SIGNATURE);
    }

    @Test
    void an_adults_copied_attestation_fails_without_its_device_key() {
        assertThat(judge(with(adult(), minor().deviceKey()))).isEqualTo(Reason.HOLDER_SIGNATURE);
    }

    @Test
    void a_document_without_a_device_signature_fails() {
        assertThat(judge(document(adult(), it -> it.Remove("deviceSigned")))).isEqualTo(Reason.HOLDER_UNBOUND);
        assertThat(judge(document(adult(), it -> {
                    CBORObject auth = it.get("deviceSigned").get("deviceAuth");
                    auth.Add("deviceMac", auth.get("deviceSignature")).Remove("deviceSignature");
                })))
                .isEqualTo(Reason.HOLDER_UNBOUND);
    }

    @Test
    void a_device_signature_that_brings_its_own_payload_fails() {
        HeldMdoc held = adult();
        byte[] old = DeviceAuthentication.bytes(
                transcript("another check"),
                AV,
                Cbor.embed(new byte[] {(byte) 0xa0}).EncodeToBytes());
        CBORObject attached = CoseSign1.sign(held.deviceKey(), CBORObject.NewMap(), CBORObject.NewMap(), old);

        assertThat(judge(document(
                        held, it -> it.get("deviceSigned").get("deviceAuth").Set("deviceSignature", attached))))
                .isEqualTo(Reason.HOLDER_SIGNATURE);
    }

    @Test
    void a_device_algorithm_off_the_list_fails() {
        byte[] hmac = CBORObject.NewMap().Add(CoseSign1.ALG, 5).EncodeToBytes();

        assertThat(judge(document(
                        adult(),
                        it -> it.get("deviceSigned")
                                .get("deviceAuth")
                                .get("deviceSignature")
                                .Set(0, hmac))))
                .isEqualTo(Reason.ALGORITHM_REFUSED);
    }

    @Test
    void what_the_device_signs_about_its_holder_never_counts() {
        HeldMdoc held = minor();
        CBORObject boast = Cbor.embed(
                CBORObject.FromObject(Map.of(AV, Map.of("age_over_18", true))).EncodeToBytes());
        CBORObject signature = CoseSign1.signDetached(
                held.deviceKey(), DeviceAuthentication.bytes(TRANSCRIPT, AV, boast.EncodeToBytes()));

        assertThat(judge(document(held, it -> {
                    it.get("issuerSigned").Remove("nameSpaces");
                    it.Set(
                            "deviceSigned",
                            Map.of("nameSpaces", boast, "deviceAuth", Map.of("deviceSignature", signature)));
                })))
                .isEqualTo(Reason.AGE_NOT_PROVEN);
        assertThat(judge(document(adult(), it -> it.get("deviceSigned").Set("nameSpaces", boast))))
                .isEqualTo(Reason.HOLDER_SIGNATURE);
    }

    @ParameterizedTest
    @EnumSource(names = {"P384", "P521", "ED25519"})
    void device_keys_on_the_other_curves_pass(KeyType type) {
        assertThat(judge(HeldMdoc.issue(
                        ISSUER.signer(), AV, AV, Map.of("age_over_18", true), SigningKey.generate(type), NOW)))
                .isEqualTo(Reason.OK);
    }

    @Test
    void a_compressed_device_key_passes_with_the_right_sign_alone() {
        HeldMdoc held = adult();
        boolean odd = (CoseKeys.write(held.deviceKey().verifyingKey()).get(-3).GetByteString()[31] & 1) == 1;

        assertThat(judge(reissued(held, it -> deviceKey(it).Set(-3, odd)))).isEqualTo(Reason.OK);
        assertThat(judge(reissued(held, it -> deviceKey(it).Set(-3, !odd)))).isEqualTo(Reason.HOLDER_SIGNATURE);
    }

    @Test
    void a_device_key_that_is_missing_private_or_off_its_curve_fails() {
        assertThat(List.of(
                        issuedWith(it -> it.Remove("deviceKeyInfo")),
                        issuedWith(it -> deviceKey(it).Set(-4, new byte[32])),
                        issuedWith(it -> deviceKey(it).Set(-3, new byte[32])),
                        issuedWith(it -> deviceKey(it).Set(-1, 256)),
                        issuedWith(it -> deviceKey(it).Set(1, 1))))
                .extracting(Mdocs::judge)
                .containsOnly(Reason.HOLDER_UNBOUND);
    }

    @Test
    void a_doctype_that_was_not_asked_for_or_has_no_definition_fails() {
        HeldMdoc loyalty = HeldMdoc.issue(
                ISSUER.signer(), "example.loyalty", AV, Map.of("age_over_18", true), adult().deviceKey(), NOW);

        assertThat(judge(ADULTS_ANSWER, EuIssuer.MDL, TERMS)).isEqualTo(Reason.WRONG_TYPE);
        assertThat(judge(loyalty.present(OVER_18, TRANSCRIPT), "example.loyalty", TERMS))
                .isEqualTo(Reason.WRONG_TYPE);
    }

    @Test
    void a_response_must_hold_exactly_one_document() {
        CBORObject minors = Cbor.parse(MINORS_ANSWER, "It").get("documents").get(0);

        assertThat(judge(response(adult(), it -> it.Remove("documents")))).isEqualTo(Reason.REQUIRED_FIELD_MISSING);
        assertThat(judge(response(adult(), it -> it.get("documents").Add(minors))))
                .isEqualTo(Reason.SUBMISSION_MISMATCH);
    }

    @Test
    void of_several_documents_each_must_verify() {
        CBORObject good = Cbor.parse(ADULTS_ANSWER, "It").get("documents").get(0);
        CBORObject replayed = Cbor.parse(adult().present(OVER_18, transcript("another")), "It")
                .get("documents")
                .get(0);

        assertThat(verifyAll(Collections.nCopies(MdocVerifier.MAX_DOCUMENTS, good)))
                .hasSize(MdocVerifier.MAX_DOCUMENTS);
        assertThatThrownBy(() -> verifyAll(List.of(good, replayed))).hasMessage("holder-signature");
        assertThatThrownBy(() -> verifyAll(Collections.nCopies(MdocVerifier.MAX_DOCUMENTS + 1, good)))
                .hasMessage("submission-mismatch");
    }

    @Test
    void a_response_with_an_error_status_or_another_major_version_fails() {
        assertThat(judge(response(adult(), it -> it.Set("status", 10)))).isEqualTo(Reason.MALFORMED);
        assertThat(judge(response(adult(), it -> it.Set("version", "2.0")))).isEqualTo(Reason.MALFORMED);
        assertThat(judge(response(adult(), it -> it.Set("version", "1.1").Set("new", 1))))
                .isEqualTo(Reason.OK);
    }

    @Test
    void a_response_of_indefinite_length_passes() {
        byte[] indefinite = Arrays.copyOf(ADULTS_ANSWER, ADULTS_ANSWER.length + 1);
        indefinite[0] = (byte) 0xbf;
        indefinite[ADULTS_ANSWER.length] = (byte) 0xff;

        assertThat(judge(indefinite)).isEqualTo(Reason.OK);
    }

    @Test
    void a_response_past_its_size_or_with_a_repeated_key_fails() {
        byte[] twice = replace(
                response(adult(), it -> it.Add("statuz", 0)), "statuz".getBytes(UTF_8), "status".getBytes(UTF_8));

        assertThat(judge(twice)).isEqualTo(Reason.MALFORMED);
        assertThat(judge(response(adult(), it -> it.Add("padding", new byte[MdocVerifier.MAX_BYTES]))))
                .isEqualTo(Reason.MALFORMED);
        assertThat(judge(response(adult(), it -> it.Add("padding", new byte[MdocVerifier.MAX_BYTES - 4096]))))
                .isEqualTo(Reason.OK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00", "80", "a0", "f6"})
    void what_is_no_response_fails(String hex) {
        assertThat(judge(HexFormat.of().parseHex(hex))).isEqualTo(Reason.MALFORMED);
    }

    @Test
    void a_verified_document_prints_no_claim() {
        assertThat(MdocVerifier.verify(ADULTS_ANSWER, TRANSCRIPT, AV, TERMS)).hasToString("VerifiedMdoc[" + AV + "]");
    }

    @Property(seed = "18013", tries = 1000)
    void no_changed_byte_lets_a_minor_pass_or_crashes_the_verifier(
            @ForAll @IntRange(max = 9999) int place, @ForAll byte value) {
        byte[] changed = MINORS_ANSWER.clone();
        changed[place % changed.length] = value;

        assertThat(judge(changed)).isNotEqualTo(Reason.OK);
    }

    @Property(seed = "18013")
    void an_answer_that_is_cut_off_fails(@ForAll @IntRange(max = 9999) int length) {
        assertThat(judge(Arrays.copyOf(ADULTS_ANSWER, length % ADULTS_ANSWER.length)))
                .isEqualTo(Reason.MALFORMED);
    }

    @Test
    void a_response_of_exactly_the_limit_passes() {
        // The padding's name and its head take 13 bytes.
        byte[] padded = Cbor.parse(ADULTS_ANSWER, "It")
                .Add("padding", new byte[MdocVerifier.MAX_BYTES - ADULTS_ANSWER.length - 13])
                .EncodeToBytes();
        assertThat(padded).hasSize(MdocVerifier.MAX_BYTES);
        assertThat(judge(padded)).isEqualTo(Reason.OK);
    }

    private static CBORObject deviceKey(CBORObject securityObject) {
        return securityObject.get("deviceKeyInfo").get("deviceKey");
    }

    private static List<VerifiedCredential> verifyAll(List<CBORObject> documents) {
        return MdocVerifier.verifyAll(
                response(adult(), it -> it.Set("documents", documents)), TRANSCRIPT, List.of(EuIssuer.MDL, AV), TERMS);
    }
}
