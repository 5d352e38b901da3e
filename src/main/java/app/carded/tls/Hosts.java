package app.carded.tls;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import org.bouncycastle.util.IPAddress;

/** Which hosts a certificate is for. */
public final class Hosts {
    private Hosts() {}

    /** Whether a subject alternative name is this host, or a wildcard that covers it. */
    public static boolean names(X509Certificate certificate, String host) {
        try {
            Collection<List<?>> names = certificate.getSubjectAlternativeNames();
            String wanted =
                    IPAddress.isValid(host) ? InetAddress.getByName(host).getHostAddress() : host;
            String wildcard = host.replaceFirst("^[^.]+\\.", "*.");
            return names != null
                    && names.stream()
                            .map(name -> String.valueOf(name.get(1)))
                            .anyMatch(name -> name.equalsIgnoreCase(wanted) || name.equalsIgnoreCase(wildcard));
        } catch (CertificateParsingException | UnknownHostException e) {
            return false;
        }
    }
}
