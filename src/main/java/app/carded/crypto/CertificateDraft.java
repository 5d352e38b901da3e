package app.carded.crypto;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;

/** A certificate about to be signed: for the shop's local CA and what it issues, and for the practice issuers. */
public final class CertificateDraft {
    private static final int LONGEST_COMMON_NAME = 64;

    private final X500NameBuilder subject = new X500NameBuilder(BCStyle.INSTANCE);
    private final SigningKey key;
    private final Instant from;
    private final Instant until;
    private final Map<ASN1ObjectIdentifier, Extension> extensions = new LinkedHashMap<>();

    /** A leaf that may sign. */
    public CertificateDraft(String commonName, SigningKey key, Instant from, Instant until) {
        // Built as a value, because the builder would read a leading # in a shop's name as hex.
        subject.addRDN(
                BCStyle.CN,
                new DERUTF8String(commonName.substring(0, Math.min(commonName.length(), LONGEST_COMMON_NAME))));
        this.key = key;
        this.from = from;
        this.until = until;
        extension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature));
    }

    public CertificateDraft country(String code) {
        subject.addRDN(BCStyle.C, code);
        return this;
    }

    /** Makes it a CA that may have this many further CAs below it. */
    public CertificateDraft authority(int pathLength) {
        return extension(Extension.basicConstraints, true, new BasicConstraints(pathLength))
                .extension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign));
    }

    /** Names DNS hosts or IP addresses. */
    public CertificateDraft hosts(Collection<String> hosts) {
        GeneralName[] names = hosts.stream()
                .map(host ->
                        new GeneralName(IPAddress.isValid(host) ? GeneralName.iPAddress : GeneralName.dNSName, host))
                .toArray(GeneralName[]::new);
        return extension(Extension.subjectAlternativeName, false, new GeneralNames(names));
    }

    /** Extended key usages, as dotted OIDs. */
    public CertificateDraft purposes(String... oids) {
        KeyPurposeId[] purposes = Arrays.stream(oids)
                .map(oid -> KeyPurposeId.getInstance(new ASN1ObjectIdentifier(oid)))
                .toArray(KeyPurposeId[]::new);
        return extension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(purposes));
    }

    public CertificateDraft extension(ASN1ObjectIdentifier oid, boolean critical, ASN1Encodable value) {
        try {
            extensions.put(oid, Extension.create(oid, critical, value));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Identity selfSigned() {
        return new Identity(key, List.of(sign(subject.build(), key)));
    }

    /** The chain holds the new certificate and the issuer's own, up to a root but without it. */
    public Identity signedBy(Identity issuer) {
        X500Name issuerName = X500Name.getInstance(
                issuer.certificate().getSubjectX500Principal().getEncoded());
        Stream<X509Certificate> above = issuer.chain().stream()
                .filter(each -> !each.getSubjectX500Principal().equals(each.getIssuerX500Principal()));
        return new Identity(
                key,
                Stream.concat(Stream.of(sign(issuerName, issuer.key())), above).toList());
    }

    /** Signs certificates, CRLs and signing requests with an RSA or ECDSA key. */
    public static ContentSigner contentSigner(SigningKey key) {
        KeyType type = key.verifyingKey().type();
        try {
            return new JcaContentSignerBuilder(type == KeyType.RSA ? "SHA256withRSA" : "SHA256withECDSA")
                    .setProvider(type.provider())
                    .build(key.privateKey());
        } catch (OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    private X509Certificate sign(X500Name issuerName, SigningKey issuerKey) {
        PublicKey publicKey = key.verifyingKey().publicKey();
        X509v3CertificateBuilder builder = new JcaX509v3CertificateBuilder(
                issuerName,
                new BigInteger(1, Bytes.random(16)),
                Date.from(from),
                Date.from(until),
                subject.build(),
                publicKey);
        try {
            JcaX509ExtensionUtils identifiers = new JcaX509ExtensionUtils();
            builder.addExtension(
                    Extension.subjectKeyIdentifier, false, identifiers.createSubjectKeyIdentifier(publicKey));
            builder.addExtension(
                    Extension.authorityKeyIdentifier,
                    false,
                    identifiers.createAuthorityKeyIdentifier(
                            issuerKey.verifyingKey().publicKey()));
            for (Extension extension : extensions.values()) {
                builder.addExtension(extension);
            }
            return Certificates.fromDer(builder.build(contentSigner(issuerKey)).getEncoded());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
