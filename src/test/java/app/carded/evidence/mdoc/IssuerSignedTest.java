package app.carded.evidence.mdoc;

import static app.carded.evidence.mdoc.Mdocs.AV;
import static app.carded.evidence.mdoc.Mdocs.ISSUER;
import static app.carded.evidence.mdoc.Mdocs.NOW;
import static app.carded.evidence.mdoc.Mdocs.OVER_18;
import static app.carded.evidence.mdoc.Mdocs.TRANSCRIPT;
import static app.carded.evidence.mdoc.Mdocs.adult;
import static app.carded.evidence.mdoc.Mdocs.adultFrom;
import static app.carded.evidence.mdoc.Mdocs.document;
import static app.carded.evidence.mdoc.Mdocs.issuedWith;
import static app.carded.evidence.mdoc.Mdocs.items;
import static app.carded.evidence.mdoc.Mdocs.judge;
import static app.carded.evidence.mdoc.Mdocs.minor;
import static app.carded.evidence.mdoc.Mdocs.reissued;
import static app.carded.evidence.mdoc.Mdocs.replace;
import static app.carded.evidence.mdoc.Mdocs.with;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.CoseSign1;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.DocumentSigner;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.input.Cbor;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.testing.Shops;
import app.carded.trust.Trusting;
import com.upokecenter.cbor.CBORObject;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the issuer signed: the signature, the digests, the doctype, the dates and the status. */
class IssuerSignedTest {
    @Test
    void an_unlisted_issuer_fails() {
        Identity stranger = new CertificateDraft(
                        "Stranger", SigningKey.generate(KeyType.P256), NOW, NOW.plusSeconds(60))
                .purposes(DocumentSigner.MDL_PURPOSE)
                .selfSigned();

        assertThat(judge(adultFrom(stranger))).isEqualTo(Reason.ISSUER_UNTRUSTED);
    }

    @Test
    void an_issuer_that_only_shares_a_trusted_name_fails() {
        assertThat(judge(adultFrom(new EuIssuer(NOW).signer()))).isEqualTo(Reason.ISSUER_CERTIFICATE);
    }

    @Test
    void an_issuer_counts_only_for_its_own_doctypes() {
        Terms licencesOnly = Shops.trusting(ISSUER.anchor(), List.of(EuIssuer.MDL), NOW);

        assertThat(judge(adult().present(OVER_18, TRANSCRIPT), AV, licencesOnly))
                .isEqualTo(Reason.ISSUER_NOT_AUTHORISED);
    }

    @Test
    void a_trusted_certificate_beside_another_keys_signature_fails() {
        assertThat(judge(adultFrom(new Identity(
                        SigningKey.generate(KeyType.P256), ISSUER.signer().chain()))))
                .isEqualTo(Reason.ISSUER_SIGNATURE);
    }

    @Test
    void a_signature_without_a_certificate_fails() {
        assertThat(judge(signedWith(CBORObject.NewMap(), CBORObject.NewMap()))).isEqualTo(Reason.ISSUER_UNTRUSTED);
    }

    @Test
    void algorithm_minus_nine_and_a_chain_under_the_text_33_pass() {
        CBORObject chain = CBORObject.NewMap()
                .Add("33", List.of(Certificates.der(ISSUER.signer().certificate())));

        assertThat(judge(signedWith(CBORObject.NewMap().Add(CoseSign1.ALG, -9), chain)))
                .isEqualTo(Reason.OK);
    }

    @Test
    void an_issuer_algorithm_off_the_list_fails() {
        assertThat(judge(signedWith(
                        CBORObject.NewMap().Add(CoseSign1.ALG, 5),
                        adult().issuerAuth().get(1))))
                .isEqualTo(Reason.ALGORITHM_REFUSED);
    }

    @Test
    void a_false_turned_true_fails() {
        assertThat(judge(document(
                        minor(),
                        it -> items(it)
                                .Set(
                                        0,
                                        Cbor.embed(Members.opened(items(it).get(0))
                                                .Set("elementValue", true)
                                                .EncodeToBytes())))))
                .isEqualTo(Reason.DIGEST_MISMATCH);
    }

    @Test
    void an_element_of_another_document_fails() {
        assertThat(judge(document(
                        minor(),
                        it -> items(it).Set(0, Cbor.embed(adult().items().get("age_over_18"))))))
                .isEqualTo(Reason.DIGEST_MISMATCH);
    }

    @Test
    void an_element_without_a_digest_fails() {
        assertThat(judge(issuedWith(it -> it.get("valueDigests").get(AV).Clear())))
                .isEqualTo(Reason.DIGEST_MISMATCH);
    }

    @Test
    void an_element_counts_only_in_the_namespace_it_was_signed_for() {
        HeldMdoc elsewhere = HeldMdoc.issue(
                ISSUER.signer(), AV, "example.pets", Map.of("age_over_18", true), adult().deviceKey(), NOW);
        HeldMdoc moved = new HeldMdoc(AV, AV, elsewhere.items(), elsewhere.issuerAuth(), elsewhere.deviceKey());

        assertThat(judge(elsewhere.present(List.of(List.of("example.pets", "age_over_18")), TRANSCRIPT)))
                .isEqualTo(Reason.AGE_NOT_PROVEN);
        assertThat(judge(moved)).isEqualTo(Reason.DIGEST_MISMATCH);
    }

    @Test
    void an_element_given_twice_or_not_embedded_fails() {
        assertThat(judge(document(adult(), it -> items(it).Add(items(it).get(0)))))
                .isEqualTo(Reason.DISCLOSURE_INVALID);
        assertThat(judge(document(
                        adult(), it -> items(it).Set(0, items(it).get(0).Untag()))))
                .isEqualTo(Reason.MALFORMED);
    }

    @Test
    void a_digest_covers_the_bytes_as_they_arrived() {
        HeldMdoc held = adult();
        byte[] item = held.items().get("age_over_18");
        byte[] shortest = Cbor.embed(item).EncodeToBytes();
        byte[] longer = ByteBuffer.allocate(item.length + 5)
                .put(HexFormat.of().parseHex("d81859"))
                .putShort((short) item.length)
                .put(item)
                .array();
        HeldMdoc overLonger =
                reissued(held, it -> it.get("valueDigests").get(AV).Set(1, Bytes.sha256(longer)));

        assertThat(judge(replace(overLonger.present(OVER_18, TRANSCRIPT), shortest, longer)))
                .isEqualTo(Reason.OK);
        assertThat(judge(replace(held.present(OVER_18, TRANSCRIPT), shortest, longer)))
                .isEqualTo(Reason.DIGEST_MISMATCH);
    }

    @ParameterizedTest
    @CsvSource({"SHA-384, OK", "SHA-512, OK", "SHA-1, ALGORITHM_REFUSED", "MD5, ALGORITHM_REFUSED"})
    void digests_must_be_sha_2(String algorithm, Reason expected) {
        HeldMdoc held = adult();
        byte[] digest = Bytes.digest(
                algorithm, Cbor.embed(held.items().get("age_over_18")).EncodeToBytes());

        assertThat(judge(reissued(
                        held,
                        it -> it.Set("digestAlgorithm", algorithm)
                                .get("valueDigests")
                                .get(AV)
                                .Set(1, digest))))
                .isEqualTo(expected);
    }

    @Test
    void only_the_boolean_true_is_true() {
        assertThat(List.<Object>of(
                        "true", 1, 1.0, List.of(true), Map.of("value", true), new byte[] {1}, CBORObject.Null))
                .map(value -> judge(HeldMdoc.issue(
                        ISSUER.signer(), AV, AV, Map.of("age_over_18", value), adult().deviceKey(), NOW)))
                .containsOnly(Reason.STATEMENT_MALFORMED);
    }

    @Test
    void the_signed_doctype_must_be_the_documents() {
        assertThat(judge(issuedWith(it -> it.Set("docType", EuIssuer.MDL)))).isEqualTo(Reason.WRONG_TYPE);
    }

    @ParameterizedTest
    @CsvSource({
        "validUntil, 2026-06-15T10:00:00Z, OK",
        "validUntil, 2026-06-15T09:59:59.999999999Z, CREDENTIAL_EXPIRED",
        "validUntil, 2026-06-15T11:59:59+02:00, CREDENTIAL_EXPIRED",
        "validUntil, 2027-02-30T00:00:00Z, MALFORMED",
        "validUntil, 2027-01-01, MALFORMED",
        "validFrom, 2026-06-15T10:01:00Z, OK",
        "validFrom, 2026-06-15T10:01:01Z, CREDENTIAL_NOT_YET_VALID",
        "validFrom, 2020-01-01T00:00:00.123Z, OK",
        "signed, 2026-06-15T10:01:01Z, CREDENTIAL_NOT_YET_VALID",
        "signed, 2026-05-16T09:59:00Z, OK",
        "signed, 2026-05-16T09:58:59Z, ISSUER_CERTIFICATE"
    })
    void the_dates_must_hold_now_and_the_signing_fall_within_the_certificate(
            String member, String date, Reason expected) {
        assertThat(judge(issuedWith(it -> it.get("validityInfo").Set(member, CBORObject.FromObjectAndTag(date, 0)))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"version", "digestAlgorithm", "valueDigests", "docType", "validityInfo"})
    void a_security_object_without_a_required_member_fails(String member) {
        assertThat(judge(issuedWith(it -> it.Remove(member)))).isEqualTo(Reason.MALFORMED);
    }

    @Test
    void a_document_that_the_cached_status_list_revokes_fails() {
        URI list = URI.create("https://issuer.example/status/1");
        Terms terms = Shops.terms(
                new Trusting()
                        .certificate(ISSUER.anchor(), AV)
                        .statusList(list, 7)
                        .snapshot(),
                NOW);

        assertThat(List.of(7, 8))
                .map(index -> issuedWith(it ->
                        it.Set("status", Map.of("status_list", Map.of("idx", index, "uri", list.toString())))))
                .map(held -> judge(held.present(OVER_18, TRANSCRIPT), AV, terms))
                .containsExactly(Reason.REVOKED, Reason.OK);
    }

    @Test
    void a_namespace_that_is_no_text_or_holds_no_array_is_malformed() {
        assertThat(judge(document(
                        adult(), it -> it.get("issuerSigned").get("nameSpaces").Add(1, List.of()))))
                .isEqualTo(Reason.MALFORMED);
        assertThat(judge(document(
                        adult(), it -> it.get("issuerSigned").get("nameSpaces").Add("other", Map.of()))))
                .isEqualTo(Reason.MALFORMED);
    }

    @Test
    void a_security_object_must_be_tagged_as_embedded() {
        HeldMdoc held = adult();
        byte[] untagged = Cbor.parse(held.issuerAuth().get(2).GetByteString(), "It")
                .Untag()
                .EncodeToBytes();
        assertThat(judge(with(
                        held,
                        CoseSign1.sign(
                                ISSUER.signer().key(),
                                CBORObject.NewMap(),
                                held.issuerAuth().get(1),
                                untagged))))
                .isEqualTo(Reason.MALFORMED);
    }

    private static HeldMdoc signedWith(CBORObject protectedHeader, CBORObject unprotected) {
        HeldMdoc held = adult();
        return with(
                held,
                CoseSign1.sign(
                        ISSUER.signer().key(),
                        protectedHeader,
                        unprotected,
                        held.issuerAuth().get(2).GetByteString()));
    }
}
