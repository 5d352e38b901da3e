package app.carded.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.input.Refusal;
import app.carded.input.Text;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Answers one HTTP-01 challenge and nothing else. Its port is open only while the CA looks. */
record HttpProof(Server server) implements AutoCloseable {
    private static final String PREFIX = "/.well-known/acme-challenge/";
    private static final int THREADS = 4;

    static HttpProof serve(String address, int port, String token, String answer) {
        QueuedThreadPool threads = new QueuedThreadPool(THREADS, 1);
        threads.setDaemon(true);
        Server server = new Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(server, 0, 1, new HttpConnectionFactory(http));
        connector.setHost(address);
        connector.setPort(port);
        server.addConnector(connector);
        server.setHandler(new Handler.Abstract.NonBlocking() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) {
                boolean asked = (PREFIX + token).equals(request.getHttpURI().getPath());
                response.setStatus(asked ? HttpStatus.OK_200 : HttpStatus.NOT_FOUND_404);
                response.write(true, ByteBuffer.wrap((asked ? answer : "").getBytes(UTF_8)), callback);
                return true;
            }
        });
        HttpProof proof = new HttpProof(server);
        try {
            server.start();
            return proof;
        } catch (Exception e) {
            proof.close();
            throw new Refusal(
                    "Port %s on %s is taken or not allowed; stop the program that has it, or change acme.http_port."
                            .formatted(port, Text.printable(address)),
                    e);
        }
    }

    @Override
    public void close() {
        try {
            server.stop();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
