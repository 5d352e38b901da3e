package app.carded.testing;

import app.carded.crypto.Tls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** A phone's TLS handshake with a loopback port, under any name and with no DNS. */
public final class Handshake {
    private Handshake() {}

    /** The certificate that was shown. It throws unless that is for the name, under one of the roots. */
    public static X509Certificate with(int port, String name, List<X509Certificate> roots) throws IOException {
        try (Socket plain = new Socket(InetAddress.getLoopbackAddress(), port);
                SSLSocket secure =
                        (SSLSocket) Tls.client(roots).getSocketFactory().createSocket(plain, name, port, true)) {
            SSLParameters parameters = secure.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            secure.setSSLParameters(parameters);
            secure.setSoTimeout(60_000);
            secure.startHandshake();
            return (X509Certificate) secure.getSession().getPeerCertificates()[0];
        }
    }
}
