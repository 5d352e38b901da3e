package app.carded.trust;

import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.crl;
import static app.carded.trust.Publisher.der;
import static app.carded.trust.Publisher.draft;
import static app.carded.trust.Publisher.newKey;
import static app.carded.trust.Publisher.point;
import static app.carded.trust.Publisher.withCrl;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.Pem;
import app.carded.crypto.Providers;
import app.carded.crypto.SigningKey;
import app.carded.testing.Shared;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.DefaultSignatureAlgorithmIdentifierFinder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainTest extends WithStore {
    private static final String MDL = "org.iso.18013.5.1.mDL";
    private static final URI CRL = URI.create("http://ca.example/crl");

    private final Identity ca = draft("CA").authority(1).selfSigned();
    private final Identity signer = withCrl(draft("Signer"), CRL).signedBy(ca);

    @BeforeEach
    void trustTheCa() {
        trust(ca.certificate(), MDL);
    }

    @Test
    void an_anchor_counts_only_for_its_own_types() {
        assertThat(issuer(signer, MDL).keys()).containsExactly(signer.key().verifyingKey());
        assertThat(issuer(signer, MDL).certificate()).contains(signer.certificate());
        assertThat(issuer(signer, "eu.europa.ec.av.1").standing()).isEqualTo(Standing.NOT_AUTHORISED);
        assertThat(issuer(signer, "eu.europa.ec.av.1").isTrusted()).isFalse();
    }

    @Test
    void a_path_may_have_an_intermediate_a_critical_purpose_and_the_root_at_its_end() {
        Identity leaf = draft("Leaf")
                .extension(
                        Extension.extendedKeyUsage,
                        true,
                        new ExtendedKeyUsage(KeyPurposeId.getInstance(new ASN1ObjectIdentifier("1.0.18013.5.1.2"))))
                .signedBy(draft("Intermediate").authority(0).signedBy(ca));
        assertThat(standing(leaf)).isEqualTo(Standing.TRUSTED);
        assertThat(standing(new Identity(
                        leaf.key(), List.of(leaf.certificate(), leaf.chain().get(1), ca.certificate()))))
                .isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_malformed_issuer_alternative_name_is_tolerated_since_the_eu_reference_issuers_have_one() {
        Identity leaf = draft("Leaf")
                .extension(Extension.issuerAlternativeName, false, new ASN1Integer(1))
                .signedBy(ca);
        assertThat(standing(leaf)).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_path_that_breaks_any_rule_is_refused() {
        Identity tooDeep = draft("Second")
                .authority(0)
                .signedBy(draft("First").authority(1).signedBy(ca));
        assertThat(Stream.of(
                                draft("Under a namesake")
                                        .signedBy(draft("CA").authority(1).selfSigned()),
                                draft("Under a leaf").signedBy(signer),
                                draft("Too deep").signedBy(tooDeep),
                                draft("Not for signing")
                                        .extension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyAgreement))
                                        .signedBy(ca),
                                draft("Unknown extension")
                                        .extension(new ASN1ObjectIdentifier("1.2.3.4"), true, DERNull.INSTANCE)
                                        .signedBy(ca))
                        .map(this::standing))
                .containsOnly(Standing.BAD_CERTIFICATE);
    }

    @Test
    void a_certificate_signed_with_sha_1_is_refused() throws OperatorCreationException, IOException {
        assertThat(standing(issued(BigInteger.ONE, "SHA256withECDSA"))).isEqualTo(Standing.TRUSTED);
        assertThat(standing(issued(BigInteger.ONE, "SHA1withECDSA"))).isEqualTo(Standing.BAD_CERTIFICATE);
    }

    @Test
    void of_the_certificates_with_one_serial_number_only_those_trusted_for_the_type_give_a_key()
            throws OperatorCreationException, IOException {
        Identity first = issued(BigInteger.TEN, "SHA256withECDSA");
        Identity other = issued(BigInteger.TEN, "SHA256withECDSA");
        Identity last = issued(BigInteger.TEN, "SHA256withECDSA");
        trust(first.certificate(), "MiDNI");
        trust(other.certificate(), "K");
        trust(last.certificate(), "MiDNI");

        assertThat(store.snapshot().bySerial(BigInteger.TEN, "MiDNI", NOW).keys())
                .containsExactlyInAnyOrder(
                        first.key().verifyingKey(), last.key().verifyingKey());
        assertThat(store.snapshot().bySerial(BigInteger.TEN, "K", NOW).keys())
                .containsExactly(other.key().verifyingKey());
    }

    @Test
    void a_crl_counts_only_from_a_ca_whose_key_may_sign_one() {
        Identity limited = draft("Limited")
                .authority(0)
                .extension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign))
                .selfSigned();
        Identity leaf = draft("Listed leaf").selfSigned();
        trust(limited.certificate(), MDL);
        trust(leaf.certificate(), MDL);

        refuses(crl(limited, NOW, List.of()), "no trusted CA signed");
        refuses(crl(leaf, NOW, List.of()), "no trusted CA signed");
    }

    @Test
    void the_ca_behind_a_crl_is_the_one_whose_certificates_name_its_address() {
        issuer(signer, MDL);

        assertThat(store.snapshot().register().authorityBehind(CRL)).contains(ca.certificate());
        assertThat(store.snapshot().register().authorityBehind(URI.create("http://ca.example/other")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SHA1withRSA, true",
        "MD5withRSA, true",
        "SHA1withRSAandMGF1, true",
        "SHA256withRSAandMGF1, false",
        "SHA512withRSA, false",
        "SHA384withECDSA, false",
        "Ed25519, false"
    })
    void only_sha_2_and_later_are_strong(String algorithm, boolean weak) {
        assertThat(CertificatePaths.isWeak(new DefaultSignatureAlgorithmIdentifierFinder().find(algorithm)))
                .isEqualTo(weak);
    }

    @Test
    void appending_a_trusted_certificate_to_a_chain_proves_nothing() {
        Identity own = draft("Own").selfSigned();
        assertThat(standing(own)).isEqualTo(Standing.UNLISTED);
        assertThat(standing(
                        new Identity(own.key(), List.of(own.certificate(), signer.certificate(), ca.certificate()))))
                .isEqualTo(Standing.BAD_CERTIFICATE);
    }

    @Test
    void a_listed_leaf_signs_credentials_but_certifies_nobody() {
        Identity leaf = draft("Leaf").signedBy(draft("Unlisted CA").authority(0).selfSigned());
        trust(leaf.certificate(), MDL);
        assertThat(standing(leaf)).isEqualTo(Standing.TRUSTED);
        assertThat(standing(draft("Below").signedBy(leaf))).isNotEqualTo(Standing.TRUSTED);
    }

    @Test
    void an_empty_damaged_or_overlong_chain_is_refused() {
        byte[] der = der(signer).get(0);
        assertThat(Stream.of(List.<byte[]>of(), List.of(Arrays.copyOf(der, 100)), Collections.nCopies(7, der))
                        .map(chain -> store.snapshot().byChain(chain, MDL, NOW).standing()))
                .containsOnly(Standing.BAD_CERTIFICATE);
    }

    @Test
    void a_remembered_path_still_has_its_dates_checked_each_time() {
        List<byte[]> chain = der(new CertificateDraft("Brief", newKey(), NOW, NOW.plusSeconds(60)).signedBy(ca));
        TrustSnapshot snapshot = store.snapshot();
        assertThat(Stream.of(0, -1, 60, 61)
                        .map(seconds -> snapshot.byChain(chain, MDL, NOW.plusSeconds(seconds))
                                .standing()))
                .containsExactly(
                        Standing.TRUSTED, Standing.BAD_CERTIFICATE, Standing.TRUSTED, Standing.BAD_CERTIFICATE);
        assertThat(snapshot.byChain(chain, MDL, NOW).keys().get(0))
                .isSameAs(snapshot.byChain(chain, MDL, NOW).keys().get(0));
    }

    @Test
    void a_ca_and_a_signer_below_it_have_one_authority_key_id() throws GeneralSecurityException {
        byte[] id = new JcaX509ExtensionUtils()
                .createSubjectKeyIdentifier(ca.certificate().getPublicKey())
                .getKeyIdentifier();
        trust(signer.certificate(), MDL, "MiDNI");
        assertThat(store.snapshot().authorityKeyIds(MDL, NOW)).containsExactly(Bytes.base64url(id));
        assertThat(store.snapshot().authorityKeyIds("MiDNI", NOW)).containsExactly(Bytes.base64url(id));
        assertThat(store.snapshot().authorityKeyIds("K", NOW)).isEmpty();
    }

    @Test
    void a_serial_number_finds_only_a_listed_certificate_of_that_type() {
        BigInteger serial = signer.certificate().getSerialNumber();
        assertThat(store.snapshot().bySerial(serial, MDL, NOW).standing()).isEqualTo(Standing.UNLISTED);
        trust(signer.certificate(), "MiDNI");
        assertThat(store.snapshot().bySerial(serial, "MiDNI", NOW).keys())
                .containsExactly(signer.key().verifyingKey());
        assertThat(store.snapshot().bySerial(serial, "K", NOW).standing()).isEqualTo(Standing.NOT_AUTHORISED);
    }

    @Test
    void a_crl_is_unchecked_until_it_is_cached_and_again_once_it_is_stale() {
        assertThat(issuer(signer, MDL).uncheckedCrls()).containsExactly(CRL);
        take(Pem.write("X509 CRL", crl(ca, NOW, List.of())).getBytes(UTF_8));
        assertThat(issuer(signer, MDL).isTrusted()).isTrue();
        assertThat(issuer(signer, MDL).uncheckedCrls()).isEmpty();
        clock.advance(Duration.ofDays(2));
        assertThat(issuer(signer, MDL).uncheckedCrls()).containsExactly(CRL);
    }

    @Test
    void a_revoked_signer_fails_even_when_the_crl_is_stale_or_it_is_listed_itself() {
        assertThat(standing(signer)).isEqualTo(Standing.TRUSTED);
        take(crl(ca, NOW, List.of(signer)));
        clock.advance(Duration.ofDays(2));
        trust(signer.certificate(), MDL);
        assertThat(standing(signer)).isEqualTo(Standing.REVOKED);
        assertThat(standing(draft("Sibling").signedBy(ca))).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_revoked_intermediate_takes_its_signers_with_it() {
        Identity intermediate = draft("Intermediate").authority(0).signedBy(ca);
        take(crl(ca, NOW, List.of(intermediate)));
        assertThat(standing(draft("Leaf").signedBy(intermediate))).isEqualTo(Standing.REVOKED);
    }

    @Test
    void the_crl_of_an_unlisted_intermediate_is_taken_once_a_check_has_met_it() {
        Identity intermediate = draft("Intermediate").authority(0).signedBy(ca);
        Identity leaf = withCrl(draft("Leaf"), CRL).signedBy(intermediate);
        byte[] crl = crl(intermediate, NOW, List.of(leaf));
        refuses(crl, "no trusted CA signed");
        issuer(leaf, MDL).uncheckedCrls().forEach(store::want);
        new TrustStore(database, () -> settings, clock).importFile(crl, "the CRL", false);
        assertThat(standing(leaf)).isEqualTo(Standing.REVOKED);
    }

    @Test
    void no_forged_older_delta_or_partial_crl_undoes_a_revocation() throws IOException {
        take(crl(ca, NOW, List.of(signer)));
        Instant later = NOW.plusSeconds(1);
        Identity namesake = draft("CA").authority(0).selfSigned();
        refuses(crl(namesake, later, List.of()), "no trusted CA signed");
        refuses(crl(ca, NOW.minusSeconds(1), List.of()), "older than the cached CRL");
        refuses(
                crl(ca, later, List.of(), Extension.create(Extension.deltaCRLIndicator, true, new ASN1Integer(1))),
                "delta");
        take(crl(ca, later, List.of(), scope(URI.create("http://ca.example/other"))));
        trust(namesake.certificate(), MDL);
        take(crl(namesake, later, List.of()));
        assertThat(standing(signer)).isEqualTo(Standing.REVOKED);
    }

    @Test
    void a_partial_crl_clears_only_the_certificates_that_point_to_it() throws IOException {
        take(crl(ca, NOW, List.of(), scope(URI.create("http://ca.example/other"))));
        assertThat(issuer(signer, MDL).uncheckedCrls()).containsExactly(CRL);
        take(crl(ca, NOW, List.of(), scope(CRL)));
        assertThat(issuer(signer, MDL).uncheckedCrls()).isEmpty();
    }

    @Test
    void the_reference_issuers_certificates_are_read_as_one_bundle() {
        String bundle = Stream.of("av_issuer_ca01", "pidissuerca02_eu", "pidissuerca02_nl", "pidissuerca02_ut")
                .map(name -> new String(Shared.bytes("issuer-certs/" + name + ".pem"), UTF_8))
                .collect(Collectors.joining("\n"));
        refuses(bundle.getBytes(UTF_8), "--for");
        assertThat(store.addIssuer(bundle.getBytes(UTF_8), "the bundle", List.of("urn:eudi:pid:1"))
                        .added())
                .hasSize(4);
        assertThat(store.snapshot().hasIssuerFor("urn:eudi:pid:1", Instant.parse("2034-03-01T00:00:00Z")))
                .isTrue();
        assertThat(store.snapshot().hasIssuerFor("urn:eudi:pid:1", Instant.parse("2034-10-01T00:00:00Z")))
                .isFalse();
    }

    private static Extension scope(URI address) throws IOException {
        return Extension.create(
                Extension.issuingDistributionPoint, true, new IssuingDistributionPoint(point(address), false, false));
    }

    /** With what a draft does not let anybody choose. */
    private Identity issued(BigInteger serial, String algorithm) throws OperatorCreationException, IOException {
        SigningKey key = newKey();
        X509CertificateHolder certificate = new JcaX509v3CertificateBuilder(
                        ca.certificate(),
                        serial,
                        Date.from(NOW),
                        Date.from(NOW.plusSeconds(60)),
                        new X500Name("CN=Leaf"),
                        key.verifyingKey().publicKey())
                .build(new JcaContentSignerBuilder(algorithm)
                        .setProvider(Providers.bouncyCastle())
                        .build(ca.key().privateKey()));
        return new Identity(key, List.of(Certificates.fromDer(certificate.getEncoded())));
    }

    private Standing standing(Identity identity) {
        return issuer(identity, MDL).standing();
    }
}
