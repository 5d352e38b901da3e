package app.carded.manage.doctor;

import app.carded.check.Shop;
import app.carded.settings.ListenerSettings;
import app.carded.settings.Settings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether the kiosk has its two ports, or could have them.
 *
 * @param running whether a kiosk has the home
 * @param listening whether that kiosk has the wallets' port
 */
record Ports(Settings settings, boolean running, boolean listening) {
    static Ports of(Shop shop) {
        ListenerSettings listener = shop.settings().listener();
        boolean running = Doctor.isRunning(shop.home());
        return new Ports(shop.settings(), running, running && !isFree(listener.bind(), listener.port()));
    }

    List<Finding> findings() {
        ListenerSettings wallets = settings.listener();
        int tills = settings.till().port();
        if (running) {
            return List.of(
                    listening
                            ? Topic.PORT.ok("The kiosk listens for wallets on port %s of %s."
                                    .formatted(wallets.port(), wallets.bind()))
                            : Topic.PORT.stop(
                                    "The kiosk runs, but not on port %s of %s; free that port or change listener.port, and restart the kiosk."
                                            .formatted(wallets.port(), wallets.bind())));
        }
        List<Finding> taken = Stream.concat(
                        taken(wallets.bind(), wallets.port(), "listener.port or listener.bind").stream(),
                        taken("127.0.0.1", tills, "till.port").stream())
                .toList();
        return taken.isEmpty()
                ? List.of(Topic.PORT.ok(
                        "The kiosk is not running; ports %s and %s are free for it.".formatted(wallets.port(), tills)))
                : taken;
    }

    private static Optional<Finding> taken(String address, int port, String setting) {
        return isFree(address, port)
                ? Optional.empty()
                : Optional.of(Topic.PORT.stop(
                        "Port %s on %s is taken or not allowed; stop the program that has it, or change %s in kiosk.toml."
                                .formatted(port, address, setting)));
    }

    private static boolean isFree(String address, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
