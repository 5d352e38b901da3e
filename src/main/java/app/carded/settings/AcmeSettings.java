package app.carded.settings;

import app.carded.input.Table;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * {@code [acme]}: a publicly trusted certificate. It is off unless it is enabled, and names no CA of its own accord.
 *
 * @param directory the CA's directory; present only where ACME is enabled and the CA's terms are agreed to
 * @param dnsHook the program and first arguments that publish a DNS-01 record; with none, HTTP-01 is used
 * @param dnsWait how long a new record needs to reach every name server
 * @param httpPort where HTTP-01 is answered, on the listener's address; the public port 80 must lead there
 * @param tlsRoots a file of the roots by which a private CA's server is known, by its path from the home
 */
public record AcmeSettings(
        Optional<URI> directory,
        Optional<String> email,
        List<String> dnsHook,
        Duration hookTimeout,
        Duration dnsWait,
        int httpPort,
        Optional<String> tlsRoots) {

    public boolean enabled() {
        return directory.isPresent();
    }

    static AcmeSettings read(Table table) {
        boolean enabled = table.flag("enabled").orElse(false);
        boolean agreed = table.flag("agree_to_terms").orElse(false);
        Optional<URI> directory = table.parsed("directory", AcmeSettings::directory);
        if (enabled && directory.isEmpty()) {
            throw table.missing("directory");
        }
        if (enabled && !agreed) {
            throw table.wrong(
                    "enabled",
                    "needs agree_to_terms = true; read the CA's terms first, which `carded acme terms` names");
        }
        List<String> hook = table.strings("dns_hook").orElse(List.of());
        if (!hook.isEmpty() && hook.get(0).isEmpty()) {
            throw table.wrong("dns_hook", "must start with a program");
        }
        return new AcmeSettings(
                directory.filter(unused -> enabled),
                table.parsed("email", AcmeSettings::email).filter(address -> !address.isEmpty()),
                hook,
                Duration.ofSeconds(
                        table.integer("hook_timeout_seconds", 1, 1800).orElse(120)),
                Duration.ofSeconds(table.integer("dns_wait_seconds", 0, 1800).orElse(60)),
                table.integer("http_port", 1, 65_535).orElse(8080),
                table.string("tls_roots").filter(path -> !path.isEmpty()));
    }

    public static URI directory(String text) {
        URI url = URI.create(text);
        if (!"https".equals(url.getScheme()) || url.getHost() == null || url.getPort() > 65_535) {
            throw new IllegalArgumentException("write it as https://ca.example/directory");
        }
        return url;
    }

    private static String email(String text) {
        if (!text.isEmpty() && !text.matches("[\\w.+'-]+@[\\w.-]+")) {
            throw new IllegalArgumentException("write one address, such as manager@shop.example");
        }
        return text;
    }
}
