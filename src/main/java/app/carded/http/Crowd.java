package app.carded.http;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.ssl.SslConnection;

/**
 * Keeps the open connections within a limit by closing the oldest. Refusing the newest instead would let idle clients
 * lock a customer out.
 */
final class Crowd implements Connection.Listener {
    static final int MAX_CONNECTIONS = 512;

    private final Set<Connection> open = new LinkedHashSet<>();

    @Override
    public void onOpened(Connection connection) {
        if (connection instanceof SslConnection) {
            admit(connection).ifPresent(oldest -> oldest.getEndPoint().close());
        }
    }

    @Override
    public synchronized void onClosed(Connection connection) {
        open.remove(connection);
    }

    private synchronized Optional<Connection> admit(Connection connection) {
        open.add(connection);
        Optional<Connection> oldest =
                open.size() > MAX_CONNECTIONS ? open.stream().findFirst() : Optional.empty();
        oldest.ifPresent(open::remove);
        return oldest;
    }
}
