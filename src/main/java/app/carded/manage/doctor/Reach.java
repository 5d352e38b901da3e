package app.carded.manage.doctor;

import app.carded.check.Shop;
import app.carded.crypto.Identity;
import app.carded.crypto.Tls;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.tls.ServerCertificate;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;

/** Calls the public URL as a phone would. Only this kiosk can finish a handshake with this kiosk's certificate. */
record Reach(Shop shop, Ports ports, Function<String, List<InetAddress>> dns) {
    private static final int PATIENCE_MILLIS = 3000;
    private static final int MOST_ADDRESSES = 3;
    private static final int HTTPS = 443;

    private enum Answer {
        THIS_KIOSK,
        ANOTHER_SERVER,
        SILENCE
    }

    static List<InetAddress> lookUp(String host) {
        try {
            return List.of(InetAddress.getAllByName(host));
        } catch (UnknownHostException unknown) {
            return List.of();
        }
    }

    List<Finding> findings() {
        String host = listener().host();
        List<InetAddress> addresses =
                dns.apply(host).stream().limit(MOST_ADDRESSES).toList();
        if (addresses.isEmpty()) {
            return List.of(Topic.NAME.stop(
                    "The name %s does not resolve; add its DNS record, and if that holds a private address, exempt the name from the router's rebinding protection."
                            .formatted(host)));
        }
        String found = addresses.stream().map(InetAddress::getHostAddress).collect(Collectors.joining(", "));
        return List.of(Topic.NAME.ok("The name %s resolves to %s.".formatted(host, found)), route(addresses));
    }

    private Finding route(List<InetAddress> addresses) {
        try {
            Identity identity = ServerCertificate.of(shop.home(), listener());
            if (ports.listening()) {
                return call(addresses, identity);
            }
            if (!ports.running()) {
                StandIn standIn = StandIn.listen(listener(), identity, PATIENCE_MILLIS);
                try (standIn) {
                    return call(addresses, identity);
                }
            }
        } catch (Refusal | IOException toldUnderItsOwnTopic) {
            // The findings on the certificate and the port have the cause.
        }
        return Topic.ROUTE.note("The way to the kiosk was not tried; put the port and the certificate right first.");
    }

    private Finding call(List<InetAddress> addresses, Identity identity) {
        String url = listener().publicUrl().toString();
        boolean anotherServer = false;
        for (InetAddress address : addresses) {
            Answer answer = handshake(address, identity);
            if (answer == Answer.THIS_KIOSK) {
                return Route.to(address).answered();
            }
            anotherServer |= answer == Answer.ANOTHER_SERVER;
        }
        if (!anotherServer) {
            return Route.to(addresses.get(0)).silent(url);
        }
        String sentence =
                "Another server answers at %s, without this kiosk's certificate; lead that address here, with TLS passed through unopened."
                        .formatted(url);
        // From inside, a router may answer its own public address with its settings page.
        return Route.to(addresses.get(0)) == Route.PUBLIC ? Topic.ROUTE.warning(sentence) : Topic.ROUTE.stop(sentence);
    }

    private Answer handshake(InetAddress address, Identity identity) {
        int written = listener().publicUrl().getPort();
        int port = written < 0 ? HTTPS : written;
        try (Socket plain = new Socket(Proxy.NO_PROXY)) {
            plain.connect(new InetSocketAddress(address, port), PATIENCE_MILLIS);
            plain.setSoTimeout(PATIENCE_MILLIS);
            try (SSLSocket secure = (SSLSocket) Tls.client(List.of(identity.certificate()))
                    .getSocketFactory()
                    .createSocket(plain, listener().host(), port, true)) {
                secure.startHandshake();
                return Answer.THIS_KIOSK;
            }
        } catch (SSLException refused) {
            // A proxy with nobody behind it just hangs up.
            return refused.getCause() instanceof IOException ? Answer.SILENCE : Answer.ANOTHER_SERVER;
        } catch (IOException silent) {
            return Answer.SILENCE;
        }
    }

    private ListenerSettings listener() {
        return shop.settings().listener();
    }
}
