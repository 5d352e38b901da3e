package app.carded.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/** Loopback ports that nothing listens on. */
public final class Ports {
    /** Below the range that the system hands to outgoing connections, which could take a port before its test does. */
    private static final AtomicInteger NEXT =
            new AtomicInteger((int) (ProcessHandle.current().pid() % 100) * 200);

    private Ports() {}

    public static int free() {
        for (int tries = 0; tries < 1000; tries++) {
            try (ServerSocket socket =
                    new ServerSocket(11_000 + NEXT.getAndIncrement() % 20_000, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // Another program has this one.
            }
        }
        throw new IllegalStateException("No port is free.");
    }
}
