package app.carded.cli;

import app.carded.acme.Acme;
import app.carded.acme.Authority;
import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.input.Misconfiguration;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.manage.PublicCertificate;
import app.carded.settings.AcmeSettings;
import app.carded.storage.Home;
import java.net.URI;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "acme", description = "A certificate that phones trust, from an ACME CA.")
final class AcmeCommand {
    @Spec
    private CommandSpec spec;

    /** Which CA to ask. */
    static final class Ca {
        @Option(names = "--directory", required = true, paramLabel = "URL", description = "The CA's ACME directory.")
        private String directory;

        @Option(names = "--tls-roots", paramLabel = "FILE", description = "The roots of a private CA's own server.")
        private @Nullable Path tlsRoots;

        Optional<String> roots() {
            return Optional.ofNullable(tlsRoots)
                    .map(file -> file.toAbsolutePath().toString());
        }

        Optional<String> terms(Home home) {
            URI url;
            try {
                url = AcmeSettings.directory(directory);
            } catch (IllegalArgumentException e) {
                throw new Misconfiguration(
                        "--directory is no HTTPS address; write it as https://ca.example/directory.", e);
            }
            return new Authority(home, url, roots()).terms().map(terms -> Text.printable(terms.toString()));
        }
    }

    /** How the shop proves that the name is its own. */
    static final class Proof {
        @Option(
                names = "--dns-hook",
                paramLabel = "WORD",
                description =
                        "The program that publishes a DNS-01 record; repeat for each argument. Without it, HTTP-01.")
        private List<String> dnsHook = new ArrayList<>();

        @Option(
                names = "--dns-wait",
                paramLabel = "SECONDS",
                description = "How long a new DNS record needs. Default: 60.")
        private @Nullable Integer dnsWait;

        @Option(names = "--http-port", paramLabel = "N", description = "Where the public port 80 leads. Default: 8080.")
        private @Nullable Integer httpPort;

        Map<String, Object> values() {
            Map<String, Object> values = new LinkedHashMap<>(Map.of("acme.dns_hook", dnsHook));
            Optional.ofNullable(dnsWait).ifPresent(seconds -> values.put("acme.dns_wait_seconds", seconds));
            Optional.ofNullable(httpPort).ifPresent(port -> values.put("acme.http_port", port));
            return values;
        }
    }

    @Command(name = "terms", description = "Print where a CA publishes its terms.")
    int terms(@Mixin HomeOption home, @Mixin Ca ca) {
        return done(ca.terms(home.home()).orElse("This CA publishes no terms."));
    }

    @Command(name = "enable", description = "Get the first certificate, and from then on renew it automatically.")
    int enable(
            @Mixin HomeOption home,
            @Mixin Ca ca,
            @Mixin Proof proof,
            @Option(names = "--email", paramLabel = "ADDRESS", description = "Where the CA may write.") @Nullable
                    String email,
            @Option(names = "--agree-to-terms", description = "You have read the CA's terms, and agree.")
                    boolean agreed) {
        try (Shop shop = home.open()) {
            if (!agreed) {
                throw new Misconfiguration("The CA needs your agreement; read %s, then add --agree-to-terms."
                        .formatted(ca.terms(shop.home()).orElse("its terms")));
            }
            Map<String, Object> options = new LinkedHashMap<>(proof.values());
            Optional.ofNullable(email).ifPresent(address -> options.put("acme.email", address));
            ca.roots().ifPresent(file -> options.put("acme.tls_roots", file));
            Acme acme = new PublicCertificate(shop, Journal.COMMAND_LINE).enable(ca.directory, options);
            return done(state(acme));
        }
    }

    @Command(name = "renew", description = "Get a new certificate now. A running kiosk shows it within ten seconds.")
    int renew(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            Acme acme = new Acme(shop.home(), shop::settings, shop.clock());
            X509Certificate issued = acme.renewNow();
            shop.journal().action(Journal.COMMAND_LINE, "acme-renewed", Certificates.fingerprint(issued));
            return done(state(acme));
        }
    }

    @Command(name = "status", description = "Show the certificate, the next renewal and the last failure.")
    int status(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            Acme acme = new Acme(shop.home(), shop::settings, shop.clock());
            acme.warnings().forEach(spec.commandLine().getOut()::println);
            return done(shop.settings().acme().enabled() ? state(acme) : "ACME is off.");
        }
    }

    @Command(name = "disable", description = "Stop renewing. The last certificate stays in tls/acme.pem, and in use.")
    int disable(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            new PublicCertificate(shop, Journal.COMMAND_LINE).disable();
            return done("ACME is off. The last certificate stays in use until you delete tls/acme.pem.");
        }
    }

    private static String state(Acme acme) {
        return acme.certificate()
                .map(certificate -> "The certificate is valid until %s; the running kiosk renews it from %s."
                        .formatted(
                                certificate.getNotAfter().toInstant(),
                                acme.nextAttempt().truncatedTo(ChronoUnit.SECONDS)))
                .orElse(
                        "There is no certificate from ACME yet; run `carded acme renew`, or let the running kiosk get one.");
    }

    private int done(String sentence) {
        spec.commandLine().getOut().println(sentence);
        return Main.DONE;
    }
}
