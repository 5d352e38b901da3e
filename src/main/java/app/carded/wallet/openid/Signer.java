package app.carded.wallet.openid;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.settings.WalletSettings;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x509.GeneralName;

/**
 * The key and certificate that sign requests, with the names that they give the kiosk.
 *
 * @param imported false for the local CA's certificate, which no real wallet trusts
 * @param dnsName the kiosk's host, where the certificate carries exactly that name
 */
public record Signer(Identity identity, boolean imported, String hash, Optional<String> dnsName) {

    static Signer of(Identity identity, boolean imported, String host) {
        X509Certificate leaf = identity.certificate();
        String hash = Bytes.base64url(Bytes.sha256(Certificates.der(leaf)));
        return new Signer(identity, imported, hash, dnsName(leaf, host));
    }

    /** With its prefix. The hash serves where the settings want a name that the certificate lacks. */
    public String clientId(WalletSettings settings) {
        return dnsName.filter(name -> settings.eudiByDnsName())
                .map(name -> "x509_san_dns:" + name)
                .orElse("x509_hash:" + hash);
    }

    /** Unlike TLS, OpenID4VP knows no wildcards and no addresses here. */
    private static Optional<String> dnsName(X509Certificate leaf, String host) {
        try {
            return Stream.ofNullable(leaf.getSubjectAlternativeNames())
                    .flatMap(Collection::stream)
                    .filter(name -> Integer.valueOf(GeneralName.dNSName).equals(name.get(0)))
                    .map(name -> String.valueOf(name.get(1)))
                    .filter(host::equalsIgnoreCase)
                    .findFirst();
        } catch (CertificateParsingException e) {
            return Optional.empty();
        }
    }
}
