package app.carded.crypto;

import static java.util.Objects.requireNonNull;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x500.RDN;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.jcajce.provider.asymmetric.x509.CertificateFactory;

/** X.509 certificates in and out, through Bouncy Castle. */
public final class Certificates {
    public static final int MAX_FILE_BYTES = InputFile.MIB;
    public static final int MAX_CERTIFICATE_BYTES = 16 * InputFile.KIB;

    private static final Pattern BLOCK = Pattern.compile(
            "-{4,5} ?BEGIN ([A-Z0-9 ]*CERTIFICATE|PKCS7) ?-{4,5}([^-]*)-{4,5} ?END", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");

    private Certificates() {}

    public static X509Certificate fromDer(byte[] der) {
        if (der.length > MAX_CERTIFICATE_BYTES) {
            throw new Refusal("A certificate is larger than " + InputFile.size(MAX_CERTIFICATE_BYTES) + ".");
        }
        List<X509Certificate> found = decode(der);
        if (found.size() != 1) {
            throw new Refusal("A certificate is damaged or cut off.");
        }
        return found.get(0);
    }

    public static List<X509Certificate> read(Path file) {
        return read(InputFile.bytes(file, MAX_FILE_BYTES), InputFile.nameOf(file));
    }

    /** One certificate or a bundle, as DER, PKCS#7, bare base64, or PEM however an editor or a mail saved it. */
    public static List<X509Certificate> read(byte[] content, String name) {
        List<X509Certificate> found = find(content);
        if (found.isEmpty()) {
            throw new Refusal(name + " holds no whole certificate; it must be PEM or DER, and not cut off.");
        }
        return found;
    }

    /** The same, but empty where the content is something else or any part of it is damaged. */
    public static List<X509Certificate> find(byte[] content) {
        Optional<String> text = Text.tryDecode(content);
        if (text.isEmpty()) {
            return decode(content);
        }
        List<String> blocks =
                BLOCK.matcher(text.get()).results().map(block -> block.group(2)).toList();
        List<X509Certificate> found = new ArrayList<>();
        for (String block : blocks.isEmpty() ? List.of(text.get()) : blocks) {
            List<X509Certificate> inBlock = decodeBase64(block);
            if (inBlock.isEmpty()) {
                return List.of();
            }
            found.addAll(inBlock);
        }
        return List.copyOf(found);
    }

    public static byte[] der(X509Certificate certificate) {
        try {
            return certificate.getEncoded();
        } catch (CertificateEncodingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String base64(X509Certificate certificate) {
        return Base64.getEncoder().encodeToString(der(certificate));
    }

    public static String pem(List<X509Certificate> certificates) {
        return certificates.stream()
                .map(certificate -> Pem.write("CERTIFICATE", der(certificate)))
                .collect(Collectors.joining());
    }

    /** SHA-256 in lower-case hex. */
    public static String fingerprint(X509Certificate certificate) {
        return Bytes.hex(Bytes.sha256(der(certificate)));
    }

    /** The common name, or else the whole subject, safe to print. */
    public static String name(X509Certificate certificate) {
        X500Principal subject = certificate.getSubjectX500Principal();
        RDN[] names = X500Name.getInstance(subject.getEncoded()).getRDNs(BCStyle.CN);
        return Text.printable(
                names.length == 0
                        ? subject.getName()
                        : names[0].getFirst().getValue().toString());
    }

    public static boolean isValidAt(X509Certificate certificate, Instant moment) {
        try {
            // Bouncy Castle remembers the dates for this call, but parses them anew for getNotBefore and getNotAfter.
            certificate.checkValidity(Date.from(moment));
            return true;
        } catch (CertificateException outside) {
            return false;
        }
    }

    private static List<X509Certificate> decodeBase64(String text) {
        try {
            return decode(Base64.getDecoder().decode(SPACE.matcher(text).replaceAll("")));
        } catch (IllegalArgumentException notBase64) {
            return List.of();
        }
    }

    private static List<X509Certificate> decode(byte[] der) {
        try {
            Collection<?> all = new CertificateFactory().engineGenerateCertificates(new ByteArrayInputStream(der));
            List<X509Certificate> found =
                    all.stream().map(X509Certificate.class::cast).toList();
            // Bouncy Castle decodes these on first use, and a damaged one should be met here.
            found.forEach(certificate -> {
                requireNonNull(certificate.getPublicKey());
                requireNonNull(certificate.getNotBefore());
                requireNonNull(certificate.getNotAfter());
                requireNonNull(certificate.getSubjectX500Principal());
                requireNonNull(certificate.getIssuerX500Principal());
                requireNonNull(name(certificate));
            });
            return found;
        } catch (CertificateException | RuntimeException damaged) {
            return List.of();
        }
    }
}
