package app.carded.sync;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The proxy that the environment names, as for curl, or else the one that the JVM and the desktop know. */
final class SystemProxy extends ProxySelector {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.[0-9]+){3}|\\[::1]");
    private static final List<Proxy> DIRECT = List.of(Proxy.NO_PROXY);
    private static final int USUAL_PORT = 80;

    private final Map<String, String> environment;

    SystemProxy(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public List<Proxy> select(URI address) {
        String host = address.getHost().toLowerCase(Locale.ROOT);
        if (LOOPBACK.matcher(host).matches() || isExempt(host)) {
            return DIRECT;
        }
        return variable(address.getScheme().toLowerCase(Locale.ROOT) + "_proxy")
                .map(SystemProxy::proxy)
                .orElseGet(() -> Optional.ofNullable(getDefault())
                        .map(system -> system.select(address))
                        .orElse(DIRECT));
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
        // The sync reports it, and there is no second proxy to try.
    }

    private boolean isExempt(String host) {
        return Pattern.compile("[,\\s]+")
                .splitAsStream(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT))
                .anyMatch(name -> name.equals("*") || ("." + host).endsWith("." + name.replaceFirst("^\\*?\\.", "")));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .flatMap(key -> Stream.ofNullable(environment.get(key)))
                .filter(value -> !value.isBlank())
                .findFirst();
    }

    private static List<Proxy> proxy(String setting) {
        URI proxy = URI.create(setting.contains("://") ? setting.strip() : "http://" + setting.strip());
        return List.of(new Proxy(
                Proxy.Type.HTTP,
                InetSocketAddress.createUnresolved(
                        proxy.getHost(), proxy.getPort() < 0 ? USUAL_PORT : proxy.getPort())));
    }
}
