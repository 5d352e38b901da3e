package app.carded.manage.doctor;

import app.carded.crypto.Identity;
import app.carded.crypto.Tls;
import app.carded.settings.ListenerSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/** Shakes hands on the port of a kiosk that is not running, for as long as it takes to try the way there. */
record StandIn(ServerSocket socket, SSLSocketFactory tls, int patienceMillis) implements AutoCloseable {
    static StandIn listen(ListenerSettings listener, Identity identity, int patienceMillis) throws IOException {
        SSLSocketFactory tls = Tls.server(identity).getSocketFactory();
        StandIn standIn = new StandIn(
                new ServerSocket(listener.port(), 0, InetAddress.getByName(listener.bind())), tls, patienceMillis);
        Thread thread = new Thread(standIn::answer, "stand-in listener");
        thread.setDaemon(true);
        thread.start();
        return standIn;
    }

    private void answer() {
        while (!socket.isClosed()) {
            try (Socket plain = socket.accept();
                    SSLSocket secure = (SSLSocket) tls.createSocket(plain, null, plain.getPort(), true)) {
                secure.setUseClientMode(false);
                secure.setSoTimeout(patienceMillis);
                secure.startHandshake();
                secure.getInputStream().read();
            } catch (IOException callerLeft) {
                // The caller draws the conclusion.
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
