package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.crypto.Providers;
import app.carded.input.Refusal;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.AuthorityKeyIdentifier;
import org.bouncycastle.asn1.x509.Certificate;
import org.bouncycastle.asn1.x509.Extensions;
import org.bouncycastle.asn1.x509.SubjectKeyIdentifier;
import org.bouncycastle.cert.jcajce.JcaX509CertificateHolder;
import org.bouncycastle.operator.DefaultDigestAlgorithmIdentifierFinder;

/** RFC 5280 path validation by Bouncy Castle, less the dates and revocation, which are checked at each use. */
final class CertificatePaths {
    static final int MAX_LENGTH = 6;

    private static final int DIGITAL_SIGNATURE = 0;
    private static final int NON_REPUDIATION = 1;
    private static final int KEY_CERT_SIGN = 5;
    private static final int CRL_SIGN = 6;

    private CertificatePaths() {}

    /** The path from the chain's leaf to the anchor, both included. The anchor may be the leaf itself. */
    static Optional<List<X509Certificate>> to(X509Certificate anchor, List<X509Certificate> chain) {
        if (chain.get(0).equals(anchor)) {
            return Optional.of(List.of(anchor));
        }
        for (int length = 1; length <= chain.size(); length++) {
            List<X509Certificate> below = chain.subList(0, length);
            if (below.get(length - 1).getIssuerX500Principal().equals(anchor.getSubjectX500Principal())
                    && isValid(below, anchor)) {
                return Optional.of(
                        Stream.concat(below.stream(), Stream.of(anchor)).toList());
            }
        }
        return Optional.empty();
    }

    /** A CA's own key identifier, or that of the CA above a signer. */
    static Optional<byte[]> authorityKeyId(X509Certificate anchor) {
        try {
            Extensions extensions = new JcaX509CertificateHolder(anchor).getExtensions();
            return anchor.getBasicConstraints() >= 0
                    ? Optional.ofNullable(SubjectKeyIdentifier.fromExtensions(extensions))
                            .map(SubjectKeyIdentifier::getKeyIdentifier)
                    : Optional.ofNullable(AuthorityKeyIdentifier.fromExtensions(extensions))
                            .map(AuthorityKeyIdentifier::getKeyIdentifierOctets);
        } catch (GeneralSecurityException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    static boolean maySignCrls(X509Certificate certificate) {
        return certificate.getBasicConstraints() >= 0 && allows(certificate, CRL_SIGN);
    }

    /** True unless it hashes with SHA-2 or SHA-3. A provider's name for an algorithm does not always tell. */
    static boolean isWeak(AlgorithmIdentifier signature) {
        AlgorithmIdentifier digest = DefaultDigestAlgorithmIdentifierFinder.INSTANCE.find(signature);
        return digest == null || !digest.getAlgorithm().on(NISTObjectIdentifiers.hashAlgs);
    }

    private static boolean isWeak(X509Certificate certificate) {
        return isWeak(Certificate.getInstance(Certificates.der(certificate)).getSignatureAlgorithm());
    }

    static List<X509Certificate> parse(List<byte[]> chain) {
        if (chain.isEmpty() || chain.size() > MAX_LENGTH) {
            throw new Refusal(
                    "A signer must show 1 to " + MAX_LENGTH + " certificates; ask the publisher for a correct file.");
        }
        return chain.stream().map(Certificates::fromDer).toList();
    }

    private static boolean isValid(List<X509Certificate> below, X509Certificate anchor) {
        // The validator takes an anchor's own limits on faith, so a listed leaf could otherwise certify others.
        boolean anchorMayCertify = anchor.getBasicConstraints() >= below.size() - 1 && allows(anchor, KEY_CERT_SIGN);
        boolean leafMaySign = allows(below.get(0), DIGITAL_SIGNATURE) || allows(below.get(0), NON_REPUDIATION);
        if (!anchorMayCertify || !leafMaySign || below.stream().anyMatch(CertificatePaths::isWeak)) {
            return false;
        }
        try {
            PKIXParameters parameters = new PKIXParameters(Set.of(new TrustAnchor(anchor, null)));
            parameters.setRevocationEnabled(false);
            // If the certificates are ever valid together, they are when the youngest begins.
            parameters.setDate(Date.from(below.stream()
                    .map(each -> each.getNotBefore().toInstant())
                    .max(Instant::compareTo)
                    .orElseThrow()));
            CertPathValidator.getInstance("PKIX", Providers.bouncyCastle())
                    .validate(
                            CertificateFactory.getInstance("X.509", Providers.bouncyCastle())
                                    .generateCertPath(below),
                            parameters);
            return true;
        } catch (GeneralSecurityException | RuntimeException invalid) {
            return false;
        }
    }

    private static boolean allows(X509Certificate certificate, int usage) {
        boolean[] usages = certificate.getKeyUsage();
        return usages == null || usages[usage];
    }
}
