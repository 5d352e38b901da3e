package app.carded.faults;

import app.carded.crypto.Providers;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** The way to one home's wallet listener: TLS on the native provider, trusting that home's CA alone. */
record Door(int port, X509Certificate authority) implements X509TrustManager {

    /** A full handshake, as with a phone that has never been here. */
    Wire enter() throws IOException {
        Socket plain = Wire.connect(port);
        try {
            Optional<Provider> fast = Providers.nativeProvider();
            SSLContext tls =
                    fast.isPresent() ? SSLContext.getInstance("TLS", fast.get()) : SSLContext.getInstance("TLS");
            tls.init(null, new TrustManager[] {this}, null);
            SSLSocket socket = (SSLSocket) tls.getSocketFactory().createSocket(plain, "localhost", port, true);
            socket.startHandshake();
            return new Wire(socket);
        } catch (GeneralSecurityException | IOException e) {
            plain.close();
            throw new IOException(e);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        try {
            Signature signature = Signature.getInstance(chain[0].getSigAlgName(), Providers.main());
            signature.initVerify(authority.getPublicKey());
            signature.update(chain[0].getTBSCertificate());
            if (!signature.verify(chain[0].getSignature())) {
                throw new CertificateException("This is another kiosk.");
            }
        } catch (GeneralSecurityException e) {
            throw new CertificateException(e);
        }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        throw new CertificateException("A phone has no clients.");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[] {authority};
    }
}
