package app.carded.sync;

import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.settings.TrustSettings;
import app.carded.storage.Home;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** GETs that are bounded in time and size, and that never follow a redirect to another server. */
public final class Downloader {
    static final int OK = 200;
    private static final int NOT_MODIFIED = 304;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MAX_REDIRECTS = 3;

    private final HttpClient client;
    private final Duration timeout;

    /** A good answer. Its body is empty where the server says that nothing has changed. */
    public record Download(Optional<byte[]> body, HttpHeaders headers) {

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        /** The time by the server's clock. A cache on the way says how long it has held the answer. */
        Optional<Instant> serverTime() {
            try {
                return Optional.of(ZonedDateTime.parse(header("Date"), DateTimeFormatter.RFC_1123_DATE_TIME)
                        .toInstant()
                        .plusSeconds(headers.firstValueAsLong("Age").orElse(0)));
            } catch (DateTimeException | NumberFormatException | ArithmeticException unreadable) {
                return Optional.empty();
            }
        }
    }

    /** With the time-out and the further TLS roots of the settings, and the system's proxy. */
    public Downloader(TrustSettings settings, Home home) {
        this(settings, home, System.getenv());
    }

    Downloader(TrustSettings settings, Home home, Map<String, String> environment) {
        this.timeout = settings.timeout();
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout)
                .proxy(new SystemProxy(environment));
        settings.tlsRoots().ifPresent(file -> builder.sslContext(alsoTrusting(Certificates.read(home.file(file)))));
        this.client = builder.build();
    }

    /** Any failure is a refusal that names the address, the cause and the remedy. */
    public Download get(URI address, Map<String, String> headers, int maxBytes) {
        long deadline = System.nanoTime() + timeout.toNanos();
        URI at = address;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpResponse<Optional<byte[]>> response = send(at, headers, maxBytes, deadline);
            int status = response.statusCode();
            if (status == OK && response.body().isEmpty()) {
                throw new Refusal("%s sent more than the limit of %s and was cut off; check the address."
                        .formatted(address, InputFile.size(maxBytes)));
            }
            boolean conditional = headers.keySet().stream().anyMatch(name -> name.startsWith("If-"));
            if (status == OK || (status == NOT_MODIFIED && conditional)) {
                return new Download(response.body(), response.headers());
            }
            if (!REDIRECTS.contains(status)) {
                throw new Refusal("%s answered with HTTP status %d; try again later, or check the address."
                        .formatted(address, status));
            }
            at = onSameServer(at, response.headers().firstValue("Location").orElse(""))
                    .orElseThrow(
                            () -> new Refusal(
                                    address
                                            + " redirects to another server, which is not followed; ask its publisher for the new address."));
        }
        throw new Refusal(address + " redirects without end; tell its publisher.");
    }

    private HttpResponse<Optional<byte[]>> send(URI address, Map<String, String> headers, int maxBytes, long deadline) {
        CompletableFuture<HttpResponse<Optional<byte[]>>> answer;
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "Carded");
            headers.forEach(request::header);
            answer = client.sendAsync(request.build(), response -> new BoundedBody(response, maxBytes));
        } catch (IllegalArgumentException e) {
            throw new Refusal(address + " cannot be asked; check the address and the proxy setting.", e);
        }
        try {
            return answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("The download of " + address + " was stopped; sync again.", e);
        } catch (TimeoutException e) {
            throw new Refusal(address + explain(e), e);
        } catch (ExecutionException e) {
            throw new Refusal(address + explain(e.getCause()), e);
        } finally {
            // Closes the connection of an answer that is still coming.
            answer.cancel(true);
        }
    }

    private String explain(@Nullable Throwable failure) {
        if (failure instanceof TimeoutException || failure instanceof HttpTimeoutException) {
            return " did not finish within %d seconds and was cut off; try again later.".formatted(timeout.toSeconds());
        }
        if (failure instanceof SSLException) {
            return " failed the TLS handshake; check the clock, or name its root certificate in trust.tls_roots.";
        }
        return failure instanceof ConnectException
                ? " cannot be reached; check the network, or bring the file by hand."
                : " broke off its answer; try again later.";
    }

    /** The same origin, or the same host's step up from HTTP to HTTPS on the usual ports. */
    private static Optional<URI> onSameServer(URI from, String location) {
        try {
            URI to = from.resolve(location);
            boolean sameScheme = from.getScheme().equalsIgnoreCase(to.getScheme());
            boolean stepUp = "https".equalsIgnoreCase(to.getScheme()) && to.getPort() < 0;
            return from.getHost().equalsIgnoreCase(to.getHost())
                            && from.getPort() == to.getPort()
                            && (sameScheme || stepUp)
                    ? Optional.of(to)
                    : Optional.empty();
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static SSLContext alsoTrusting(List<X509Certificate> more) {
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init((KeyStore) null);
            List<X509Certificate> roots = new ArrayList<>(more);
            roots.addAll(List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers()));
            return Tls.client(roots);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
