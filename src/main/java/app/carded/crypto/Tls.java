package app.carded.crypto;

import app.carded.input.Refusal;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;

/** TLS contexts on the main provider where it is native, and on the JDK's own elsewhere. */
public final class Tls {
    private static final int CACHED_SESSIONS = 64;

    private Tls() {}

    public static SSLContext server(Identity identity) {
        try {
            KeyStore keys = emptyStore();
            keys.setKeyEntry(
                    "server",
                    identity.key().privateKey(),
                    new char[0],
                    identity.chain().toArray(X509Certificate[]::new));
            KeyManagerFactory managers = KeyManagerFactory.getInstance("SunX509");
            managers.init(keys, new char[0]);
            SSLContext context = context();
            context.init(managers.getKeyManagers(), trustManagers(List.of(identity.certificate())), null);
            context.getServerSessionContext().setSessionCacheSize(CACHED_SESSIONS);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new Refusal("The certificate and key cannot be used for TLS; use an RSA or ECDSA pair.", e);
        }
    }

    /** A client that trusts these roots and no others. */
    public static SSLContext client(List<X509Certificate> roots) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trustManagers(roots), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static TrustManager[] trustManagers(List<X509Certificate> roots)
            throws GeneralSecurityException, IOException {
        KeyStore anchors = emptyStore();
        for (X509Certificate root : roots) {
            anchors.setCertificateEntry(Certificates.fingerprint(root), root);
        }
        TrustManagerFactory managers = TrustManagerFactory.getInstance("PKIX");
        managers.init(anchors);
        return managers.getTrustManagers();
    }

    private static SSLContext context() throws GeneralSecurityException {
        Optional<Provider> provider = Providers.nativeProvider();
        return provider.isPresent() ? SSLContext.getInstance("TLS", provider.get()) : SSLContext.getInstance("TLS");
    }

    /** JKS, because PKCS#12 would spend a quarter of a second deriving a key for a store that is never saved. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }
}
