package app.carded.http;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.time.Duration;
import org.eclipse.jetty.io.ArrayByteBufferPool;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** One Jetty server on one port. */
final class Listener implements AutoCloseable {
    private static final int MAX_THREADS = 24;
    private static final int MAX_HEADER_BYTES = 8 * InputFile.KIB;
    private static final int IDLE_BUFFER_BYTES = 4 * InputFile.MIB;
    private static final int ACCEPT_QUEUE = 1024;

    private final Server server;
    private final ServerConnector connector;

    Listener(String name, Exchanges exchanges, Duration idleTimeout, ConnectionFactory... protocols) {
        QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 4);
        threads.setName(name);
        threads.setDaemon(true);
        // Left to itself, Jetty keeps idle buffers up to an eighth of the largest possible heap.
        server = new Server(
                threads,
                null,
                new ArrayByteBufferPool(0, -1, -1, Integer.MAX_VALUE, IDLE_BUFFER_BYTES, IDLE_BUFFER_BYTES));
        connector = new ServerConnector(server, 0, 1, protocols);
        connector.setIdleTimeout(idleTimeout.toMillis());
        connector.setAcceptQueueSize(ACCEPT_QUEUE);
        server.addConnector(connector);
        server.setHandler(exchanges);
        server.setErrorHandler(exchanges::handleError);
    }

    static HttpConnectionFactory http() {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(MAX_HEADER_BYTES);
        http.setHeaderCacheSize(0);
        return new HttpConnectionFactory(http);
    }

    void watchConnections(Connection.Listener watcher) {
        connector.addEventListener(watcher);
    }

    void start(String host, int port, String setting) {
        connector.setHost(host);
        connector.setPort(port);
        try {
            server.start();
        } catch (Exception e) {
            close();
            throw new Refusal(
                    "Port %d on %s is taken or not allowed; stop the program that has it, or change %s in kiosk.toml."
                            .formatted(port, Text.printable(host), setting),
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
