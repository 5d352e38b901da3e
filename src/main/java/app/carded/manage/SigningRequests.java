package app.carded.manage;

import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.ExtensionsGenerator;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.pkcs.jcajce.JcaPKCS10CertificationRequestBuilder;
import org.bouncycastle.util.IPAddress;

/** PKCS#10 requests for a certificate that signs in a shop's name. */
final class SigningRequests {
    private static final int LONGEST_NAME = 64;

    private SigningRequests() {}

    static X500Principal subject(String shop, String host) {
        try {
            return new X500Principal(new X500NameBuilder(BCStyle.INSTANCE)
                    .addRDN(BCStyle.O, name(shop))
                    .addRDN(BCStyle.CN, name(host))
                    .build()
                    .getEncoded());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String pem(X500Principal subject, String host, SigningKey key) {
        GeneralName name = new GeneralName(IPAddress.isValid(host) ? GeneralName.iPAddress : GeneralName.dNSName, host);
        try {
            ExtensionsGenerator wanted = new ExtensionsGenerator();
            wanted.addExtension(Extension.subjectAlternativeName, false, new GeneralNames(name));
            wanted.addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature));
            return Pem.write(
                    "CERTIFICATE REQUEST",
                    new JcaPKCS10CertificationRequestBuilder(
                                    subject, key.verifyingKey().publicKey())
                            .addAttribute(PKCSObjectIdentifiers.pkcs_9_at_extensionRequest, wanted.generate())
                            .build(CertificateDraft.contentSigner(key))
                            .getEncoded());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As a value, because the builder would read a leading # in a shop's name as hex. */
    private static DERUTF8String name(String text) {
        return new DERUTF8String(text.substring(0, Math.min(text.length(), LONGEST_NAME)));
    }
}
