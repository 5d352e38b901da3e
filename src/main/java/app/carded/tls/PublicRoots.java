package app.carded.tls;

import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** The roots that phones are taken to trust. The Java runtime's own list stands in for theirs. */
public final class PublicRoots {
    private final @Nullable KeyStore roots;

    /** With no store, the runtime's. */
    public PublicRoots(@Nullable KeyStore roots) {
        this.roots = roots;
    }

    public static PublicRoots ofThisMachine() {
        return new PublicRoots(null);
    }

    /** Whether this chain, leaf first and with nothing fetched, is a server's that ends at one of them. */
    public boolean trust(List<X509Certificate> chain) {
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
            factory.init(roots);
            X509TrustManager manager = (X509TrustManager) factory.getTrustManagers()[0];
            if (manager.getAcceptedIssuers().length == 0) {
                return false;
            }
            // TLS 1.3 has no key exchange type, and the JDK calls that UNKNOWN.
            manager.checkServerTrusted(chain.toArray(X509Certificate[]::new), "UNKNOWN");
            return true;
        } catch (GeneralSecurityException untrusted) {
            return false;
        }
    }
}
