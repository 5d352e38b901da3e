package app.carded.evidence;

import app.carded.crypto.VerifyingKey;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Format;
import app.carded.trust.Issuer;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The signer of an mdoc or an SD-JWT VC: a trusted certificate that was also made for this job. One CA may certify
 * document signers, verifiers and web servers alike, and only the first may vouch for an age.
 */
public record DocumentSigner(X509Certificate certificate, VerifyingKey key, Issuer issuer) {
    /** The extended key usage of ISO 18013-5. */
    public static final String MDL_PURPOSE = "1.0.18013.5.1.2";

    /** With ISO 23220-4's and the EU wallets' own. Real issuers use each for any doctype. */
    private static final Set<String> MDOC_PURPOSES = Set.of(MDL_PURPOSE, "1.0.23220.4.1.2", "1.3.130.2.0.0.1.2");

    /** RFC 9336's document signing, and "any purpose". */
    private static final Set<String> GENERAL_PURPOSES = Set.of("1.3.6.1.5.5.7.3.36", "2.5.29.37.0");

    private static final int DIGITAL_SIGNATURE = 0;
    private static final int NON_REPUDIATION = 1;

    /** Validates the path to an anchor that is trusted for the definition's type, and then the leaf's profile. */
    public static DocumentSigner of(List<byte[]> chain, CredentialDefinition definition, Terms terms) {
        Rejection.require(!chain.isEmpty(), Reason.ISSUER_UNTRUSTED);
        Issuer issuer = terms.trust().byChain(chain, definition.type(), terms.now());
        VerifyingKey key = Issuers.keysOf(issuer).get(0);
        X509Certificate leaf = issuer.certificate().orElseThrow();
        Rejection.require(leaf.getBasicConstraints() < 0 && maySign(leaf), Reason.ISSUER_CERTIFICATE);
        // A list that names the signer itself has said what it is for. Most on the EU's own list name no such purpose.
        Rejection.require(
                isMeantFor(definition.format(), leaf) || terms.trust().lists(leaf, definition.type(), terms.now()),
                Reason.ISSUER_CERTIFICATE);
        return new DocumentSigner(leaf, key, issuer);
    }

    private static boolean maySign(X509Certificate leaf) {
        boolean[] usage = leaf.getKeyUsage();
        return usage == null || usage[DIGITAL_SIGNATURE] || usage[NON_REPUDIATION];
    }

    /** An mdoc's signer must name its purpose. An SD-JWT's may name none, but not only another. */
    private static boolean isMeantFor(Format format, X509Certificate leaf) {
        List<String> purposes;
        try {
            purposes = leaf.getExtendedKeyUsage();
        } catch (CertificateParsingException e) {
            return false;
        }
        if (purposes == null) {
            return format == Format.SD_JWT;
        }
        return !Collections.disjoint(MDOC_PURPOSES, purposes)
                || (format == Format.SD_JWT && !Collections.disjoint(GENERAL_PURPOSES, purposes));
    }
}
