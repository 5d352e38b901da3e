package app.carded.trust;

import app.carded.crypto.Bytes;
import app.carded.crypto.Providers;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CRLException;
import java.security.cert.X509CRL;
import java.security.cert.X509CRLEntry;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.x509.CertificateList;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.bouncycastle.jcajce.provider.asymmetric.x509.CertificateFactory;

/** A certificate revocation list that has been read and not yet verified. */
record CrlFile(X509CRL crl) implements Incoming {
    private static final String SCOPE = Extension.issuingDistributionPoint.getId();
    private static final Pattern PEM = Pattern.compile("BEGIN X509 CRL-+([^-]*)-+END", Pattern.CASE_INSENSITIVE);

    /** DER or PEM. Empty where the content is something else, or damaged. */
    static Optional<CrlFile> find(byte[] content) {
        try {
            byte[] der = Text.tryDecode(content)
                    .map(PEM::matcher)
                    .filter(Matcher::find)
                    .map(pem -> Base64.getMimeDecoder().decode(pem.group(1)))
                    .orElse(content);
            return new CertificateFactory().engineGenerateCRL(new ByteArrayInputStream(der)) instanceof X509CRL crl
                    ? Optional.of(new CrlFile(crl))
                    : Optional.empty();
        } catch (CRLException | RuntimeException notACrl) {
            return Optional.empty();
        }
    }

    String issuer() {
        return Listing.canonical(crl.getIssuerX500Principal());
    }

    /** {@code life} is for a CRL that names no next update. */
    Crl verify(List<X509Certificate> authorities, Duration life, String name) {
        X509Certificate authority = authorities.stream()
                .filter(this::isSignedBy)
                .findFirst()
                .orElseThrow(() -> new Refusal(name + " is a CRL that no trusted CA signed; trust its CA first."));
        byte[] extension = crl.getExtensionValue(SCOPE);
        Optional<IssuingDistributionPoint> scope = Optional.ofNullable(extension)
                .map(value -> IssuingDistributionPoint.getInstance(
                        ASN1OctetString.getInstance(value).getOctets()));
        Set<String> critical = Objects.requireNonNullElse(crl.getCriticalExtensionOIDs(), Set.of());
        if (!Set.of(SCOPE).containsAll(critical)
                || scope.filter(IssuingDistributionPoint::isIndirectCRL).isPresent()) {
            throw new Refusal(
                    name + " is a delta or indirect CRL, or has an unknown critical extension; use the CA's full CRL.");
        }
        Instant issued = crl.getThisUpdate().toInstant();
        Set<? extends X509CRLEntry> entries =
                Objects.requireNonNullElse(crl.getRevokedCertificates(), Set.<X509CRLEntry>of());
        return new Crl(
                Listing.keyId(authority),
                extension == null ? "" : Bytes.hex(Bytes.sha256(extension)),
                scope.filter(point -> point.getOnlySomeReasons() == null)
                        .map(point -> CertifiedKey.addressesIn(point.getDistributionPoint()))
                        .orElse(List.of()),
                issued,
                crl.getNextUpdate() == null
                        ? issued.plus(life)
                        : crl.getNextUpdate().toInstant(),
                entries.stream().map(X509CRLEntry::getSerialNumber).collect(Collectors.toSet()));
    }

    private boolean isSignedBy(X509Certificate authority) {
        try {
            crl.verify(authority.getPublicKey(), Providers.bouncyCastle());
            return authority.getSubjectX500Principal().equals(crl.getIssuerX500Principal())
                    && CertificatePaths.maySignCrls(authority)
                    && !CertificatePaths.isWeak(
                            CertificateList.getInstance(crl.getEncoded()).getSignatureAlgorithm());
        } catch (GeneralSecurityException | RuntimeException notItsSignature) {
            return false;
        }
    }
}
