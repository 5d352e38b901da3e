package app.carded.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.mdoc.MdocVerifier;
import app.carded.evidence.sdjwt.SdJwtVerifier;
import app.carded.input.Json;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.practice.eu.HeldSdJwt;
import app.carded.testing.Shops;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.Trusting;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each certificate here is issued by a trusted CA, and is held against both formats' verifiers. */
class DocumentSignerTest {
    private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
    private static final EuIssuer ISSUER = new EuIssuer(NOW);
    private static final Terms TERMS = Shops.trusting(ISSUER.anchor(), EuIssuer.TYPES, NOW);
    private static final byte[] TRANSCRIPT = {(byte) 0x80};
    private static final String ACCEPTED = "PASS";
    private static final String REFUSED = "FAIL issuer-certificate";

    private final SigningKey holder = SigningKey.generate(KeyType.P256);

    @ParameterizedTest
    @CsvSource({
        "mDL signer, 1.0.18013.5.1.2, true, true",
        "mdoc signer, 1.0.23220.4.1.2, true, true",
        "EU signer, 1.3.130.2.0.0.1.2, true, true",
        "document signing, 1.3.6.1.5.5.7.3.36, false, true",
        "any purpose, 2.5.29.37.0, false, true",
        "mDL reader, 1.0.18013.5.1.6, false, false",
        "web server, 1.3.6.1.5.5.7.3.1, false, false"
    })
    void a_signers_purpose_must_be_to_sign_documents(String name, String purpose, boolean mdoc, boolean sdJwt) {
        assertThat(verdicts(signer(draft -> draft.purposes(purpose))))
                .as(name)
                .containsExactly(mdoc ? ACCEPTED : REFUSED, sdJwt ? ACCEPTED : REFUSED);
    }

    @Test
    void only_an_sd_jwt_signer_may_name_no_purpose() {
        assertThat(verdicts(signer(draft -> draft))).containsExactly(REFUSED, ACCEPTED);
    }

    @Test
    void a_signer_that_is_listed_itself_needs_no_purpose_for_the_types_beside_it() {
        Identity listed = signer(draft -> draft.purposes("1.3.6.1.5.5.7.3.3"));
        TrustSnapshot trust = new Trusting()
                .certificate(ISSUER.anchor(), EuIssuer.TYPES.toArray(String[]::new))
                .certificate(listed.certificate(), EuIssuer.AGE_ATTESTATION)
                .snapshot();

        assertThat(verdicts(listed, Shops.terms(trust, NOW))).containsExactly(ACCEPTED, REFUSED);
    }

    @Test
    void a_key_that_is_not_for_signatures_fails() {
        assertThat(verdicts(signer(draft -> usage(draft, KeyUsage.keyAgreement))))
                .containsOnly(REFUSED);
        assertThat(verdicts(signer(draft -> usage(draft, KeyUsage.digitalSignature))))
                .containsOnly(ACCEPTED);
    }

    @Test
    void a_ca_may_not_sign_documents() {
        assertThat(verdicts(
                        signer(draft -> usage(draft.authority(0), KeyUsage.digitalSignature | KeyUsage.keyCertSign))))
                .containsOnly(REFUSED);
        assertThat(verdicts(ISSUER.authority())).containsOnly(REFUSED);
    }

    @Test
    void a_signer_must_be_valid_now() {
        assertThat(verdicts(draft(NOW.minusSeconds(7200), NOW.minusSeconds(1))
                        .purposes(DocumentSigner.MDL_PURPOSE)
                        .signedBy(ISSUER.authority())))
                .containsOnly(REFUSED);
        assertThat(verdicts(draft(NOW.plusSeconds(3600), NOW.plusSeconds(7200))
                        .purposes(DocumentSigner.MDL_PURPOSE)
                        .signedBy(ISSUER.authority())))
                .containsOnly(REFUSED);
    }

    @Test
    void a_signer_cannot_certify_another() {
        Identity below = draft(NOW.minusSeconds(7200), NOW.plusSeconds(7200))
                .purposes(DocumentSigner.MDL_PURPOSE)
                .signedBy(ISSUER.signer());

        assertThat(verdicts(below)).containsOnly(REFUSED);
    }

    @Test
    void a_revoked_signer_fails() {
        TrustSnapshot revoked = new Trusting()
                .certificate(ISSUER.anchor(), EuIssuer.TYPES.toArray(String[]::new))
                .crl(ISSUER.anchor(), ISSUER.signer().certificate())
                .snapshot();

        assertThat(verdicts(ISSUER.signer(), Shops.terms(revoked, NOW))).containsOnly("FAIL revoked");
    }

    @Test
    void a_purpose_that_cannot_be_read_is_not_taken_for_none() {
        assertThat(verdicts(signer(draft -> draft.extension(Extension.extendedKeyUsage, false, DERNull.INSTANCE))))
                .containsOnly(REFUSED);
    }

    /** No path is validated for such a signer, so nothing else looks at its certificate. */
    @Test
    void a_signer_that_is_listed_itself_must_be_for_signatures() {
        assertThat(listedItself(draft -> usage(draft, KeyUsage.digitalSignature)))
                .containsOnly(ACCEPTED);
        assertThat(listedItself(draft -> usage(draft, KeyUsage.nonRepudiation))).containsOnly(ACCEPTED);
        assertThat(listedItself(draft -> usage(draft, KeyUsage.keyAgreement))).containsOnly(REFUSED);
    }

    private List<String> listedItself(UnaryOperator<CertificateDraft> profile) {
        Identity signer = signer(profile);
        return verdicts(signer, Shops.trusting(signer.certificate(), EuIssuer.TYPES, NOW));
    }

    private static CertificateDraft usage(CertificateDraft draft, int bits) {
        return draft.purposes(DocumentSigner.MDL_PURPOSE).extension(Extension.keyUsage, true, new KeyUsage(bits));
    }

    private static CertificateDraft draft(Instant from, Instant until) {
        return new CertificateDraft("Signer", SigningKey.generate(KeyType.P256), from, until);
    }

    private static Identity signer(UnaryOperator<CertificateDraft> profile) {
        return profile.apply(draft(NOW.minusSeconds(7200), NOW.plusSeconds(7200)))
                .signedBy(ISSUER.authority());
    }

    private List<String> verdicts(Identity signer) {
        return verdicts(signer, TERMS);
    }

    /** For an adult's mdoc, then an adult's SD-JWT. */
    private List<String> verdicts(Identity signer, Terms terms) {
        String av = EuIssuer.AGE_ATTESTATION;
        Instant issued = NOW.minusSeconds(60);
        byte[] mdoc = HeldMdoc.issue(signer, av, av, Map.of("age_over_18", true), holder, issued)
                .present(List.of(List.of(av, "age_over_18")), TRANSCRIPT);
        String sdJwt = HeldSdJwt.issue(
                        signer, EuIssuer.SD_JWT_PID, Json.object().put("birthdate", "1990-01-01"), holder, issued)
                .present(List.of(List.of("birthdate")), "shop", "nonce", NOW);
        return List.of(
                line(() -> MdocVerifier.verify(mdoc, TRANSCRIPT, av, terms)),
                line(() -> SdJwtVerifier.verify(sdJwt, "shop", "nonce", EuIssuer.TYPES, terms)));
    }

    private static String line(Supplier<VerifiedCredential> verification) {
        return Verdict.reachedBy(() -> Judge.verdict(verification.get(), TERMS, "nonce"))
                .line();
    }
}
