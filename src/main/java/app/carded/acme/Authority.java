package app.carded.acme;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.crypto.Tls;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.settings.AcmeSettings;
import app.carded.settings.ListenerSettings;
import app.carded.storage.Home;
import app.carded.tls.Hosts;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.shredzone.acme4j.Account;
import org.shredzone.acme4j.AccountBuilder;
import org.shredzone.acme4j.Authorization;
import org.shredzone.acme4j.Order;
import org.shredzone.acme4j.Problem;
import org.shredzone.acme4j.Session;
import org.shredzone.acme4j.Status;
import org.shredzone.acme4j.challenge.Challenge;
import org.shredzone.acme4j.challenge.Dns01Challenge;
import org.shredzone.acme4j.challenge.Http01Challenge;
import org.shredzone.acme4j.connector.NetworkSettings;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeLazyLoadingException;
import org.shredzone.acme4j.exception.AcmeNetworkException;
import org.shredzone.acme4j.exception.AcmeProtocolException;
import org.shredzone.acme4j.provider.GenericAcmeProvider;

/** One ACME CA, and the steps of RFC 8555 by which it issues a certificate. */
public final class Authority {
    private static final String ACCOUNT_KEY = "tls/acme-account.key";
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int LONGEST_QUOTE = 300;

    private final Home home;
    private final URI directory;
    private final Session session;

    public Authority(Home home, URI directory, Optional<String> tlsRoots) {
        this.home = home;
        this.directory = directory;
        this.session = new Session(directory, new Trusting(tlsRoots.map(file -> Certificates.read(home.file(file)))));
    }

    /** Where the CA publishes its terms, if it has any. */
    public Optional<URI> terms() {
        return ask(() -> session.getMetadata().getTermsOfService());
    }

    Identity issue(ListenerSettings listener, AcmeSettings settings) {
        return ask(() -> {
            Order order = account(settings).newOrder().domain(listener.host()).create();
            for (Authorization authorization : order.getAuthorizations()) {
                if (authorization.getStatus() != Status.VALID) {
                    prove(authorization, listener, settings);
                }
            }
            order.waitUntilReady(PATIENCE);
            SigningKey key = SigningKey.generate(KeyType.P256);
            order.execute(key.keyPair());
            if (order.waitForCompletion(PATIENCE) != Status.VALID) {
                throw refused(order.getError(), "try again later");
            }
            return fitting(key, order.getCertificate().getCertificateChain(), listener.host());
        });
    }

    /** The CA answers a key that it knows with the account that it has, so nothing but the key is kept. */
    private Account account(AcmeSettings settings) throws AcmeException {
        Path file = home.file(ACCOUNT_KEY);
        if (Files.notExists(file)) {
            home.writePrivate(file, Pem.write(SigningKey.generate(KeyType.P256)));
        }
        AccountBuilder account = new AccountBuilder()
                .agreeToTermsOfService()
                .useKeyPair(Pem.readKey(file, "").keyPair());
        settings.email().ifPresent(account::addEmail);
        return account.create(session);
    }

    private void prove(Authorization authorization, ListenerSettings listener, AcmeSettings settings)
            throws AcmeException, InterruptedException {
        if (settings.dnsHook().isEmpty()) {
            Http01Challenge challenge = offered(authorization, Http01Challenge.class);
            HttpProof proof = HttpProof.serve(
                    listener.bind(), settings.httpPort(), challenge.getToken(), challenge.getAuthorization());
            try (proof) {
                validate(challenge, "check that the public port 80 leads to acme.http_port");
            }
        } else {
            Dns01Challenge challenge = offered(authorization, Dns01Challenge.class);
            try (DnsHook hook =
                    new DnsHook(home, settings, challenge.getRRName(listener.host()), challenge.getDigest())) {
                hook.present();
                Thread.sleep(settings.dnsWait().toMillis());
                validate(challenge, "check that the hook publishes the record, or raise acme.dns_wait_seconds");
            }
        }
    }

    private <T extends Challenge> T offered(Authorization authorization, Class<T> kind) {
        return authorization
                .findChallenge(kind)
                .orElseThrow(
                        () -> new Refusal("The CA does not offer this kind of proof; add or remove acme.dns_hook."));
    }

    private void validate(Challenge challenge, String remedy) throws AcmeException, InterruptedException {
        challenge.trigger();
        if (challenge.waitForCompletion(PATIENCE) != Status.VALID) {
            throw refused(challenge.getError(), remedy);
        }
    }

    private Identity fitting(SigningKey key, List<X509Certificate> chain, String host) {
        Identity identity = Identity.matching(key, chain, Path.of("The CA's answer"));
        if (!Hosts.names(identity.certificate(), host)) {
            throw new Refusal("The CA issued a certificate that is not for " + host + "; check acme.directory.");
        }
        return identity;
    }

    private Refusal refused(Optional<Problem> problem, String remedy) {
        return new Refusal("The CA refused (%s); %s."
                .formatted(quote(problem.map(Problem::toString).orElse("it gave no reason")), remedy));
    }

    private <T> T ask(Conversation<T> conversation) {
        try {
            return conversation.run();
        } catch (AcmeNetworkException | AcmeLazyLoadingException e) {
            throw new Refusal(
                    "The CA at %s cannot be reached, or its own certificate is not trusted; check the network, acme.directory and acme.tls_roots."
                            .formatted(directory),
                    e);
        } catch (AcmeException | AcmeProtocolException e) {
            throw new Refusal(
                    "The CA at %s did not go along (%s); check the [acme] settings, or try again later."
                            .formatted(directory, quote(String.valueOf(e.getMessage()))),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("The order was cut short as the kiosk closed; run `carded acme renew`, or wait.", e);
        }
    }

    private static String quote(String outside) {
        return Text.printable(outside.substring(0, Math.min(outside.length(), LONGEST_QUOTE)));
    }

    @FunctionalInterface
    private interface Conversation<T> {
        T run() throws AcmeException, InterruptedException;
    }

    /** Any CA by its directory's address, known by the given roots or else by the public ones. */
    private static final class Trusting extends GenericAcmeProvider {
        private final Optional<List<X509Certificate>> roots;

        Trusting(Optional<List<X509Certificate>> roots) {
            this.roots = roots;
        }

        @Override
        public HttpClient createHttpClient(NetworkSettings network) {
            HttpClient.Builder client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .connectTimeout(network.getTimeout());
            roots.map(Tls::client).ifPresent(client::sslContext);
            return client.build();
        }
    }
}
