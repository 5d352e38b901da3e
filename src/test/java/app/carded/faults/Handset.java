package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.practice.Phones;
import app.carded.practice.Scenario;
import java.io.IOException;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSession;

/**
 * One customer's phone, for the practice wallet: a TLS connection of its own, and a memory of what it posted.
 */
public final class Handset extends HttpClient {
    private final Door door;
    private final List<Post> posts = new ArrayList<>();
    private Consumer<Post> beforePosting = post -> {};
    private Wire wire;
    private long waitedNanos;
    private int lastStatus;

    /** A request that can be sent again. */
    record Post(String path, String body, List<String> headers) {
        Wire.Answer sendTo(Door door) throws IOException {
            try (Wire again = door.enter()) {
                return again.call("POST", path, body, headers.toArray(String[]::new));
            }
        }
    }

    Handset(Door door) {
        this.door = door;
    }

    /** Runs between making each answer and sending it. */
    Handset beforePosting(Consumer<Post> hook) {
        beforePosting = hook;
        return this;
    }

    /** Including one that got no reply. */
    List<Post> posts() {
        return posts;
    }

    int lastStatus() {
        return lastStatus;
    }

    /** The time spent on the connection, without the wallet's own work. */
    long waitedNanos() {
        return waitedNanos;
    }

    void play(Scenario scenario, String link, Clock clock) {
        try {
            scenario.answer().accept(link, Phones.on(this, clock));
        } finally {
            hangUp();
        }
    }

    void hangUp() {
        if (wire != null) {
            wire.close();
            wire = null;
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The practice wallet reads every body as a string.
    public <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> handler) throws IOException {
        List<String> headers = request.headers().map().entrySet().stream()
                .map(header -> header.getKey() + ": " + header.getValue().get(0))
                .toList();
        Post post = new Post(
                request.uri().getRawPath(),
                request.bodyPublisher().map(Handset::text).orElse(""),
                headers);
        if (request.method().equals("POST")) {
            posts.add(post);
            beforePosting.accept(post);
        }
        long start = System.nanoTime();
        if (wire == null) {
            wire = door.enter();
        }
        Wire.Answer answer = wire.call(request.method(), post.path(), post.body(), headers.toArray(String[]::new));
        waitedNanos += System.nanoTime() - start;
        lastStatus = answer.status();
        if (lastStatus >= 400) {
            hangUp();
        }
        return (HttpResponse<T>) new Response(answer.status(), answer.body(), request);
    }

    private static String text(HttpRequest.BodyPublisher body) {
        HttpResponse.BodySubscriber<String> text = HttpResponse.BodySubscribers.ofString(UTF_8);
        body.subscribe(new Flow.Subscriber<ByteBuffer>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                text.onSubscribe(subscription);
            }

            @Override
            public void onNext(ByteBuffer part) {
                text.onNext(List.of(part));
            }

            @Override
            public void onError(Throwable failure) {
                text.onError(failure);
            }

            @Override
            public void onComplete() {
                text.onComplete();
            }
        });
        return text.getBody().toCompletableFuture().join();
    }

    private record Response(int statusCode, String body, HttpRequest request) implements HttpResponse<String> {
        @Override
        public Optional<HttpResponse<String>> previousResponse() {
            return Optional.empty();
        }

        @Override
        public HttpHeaders headers() {
            return HttpHeaders.of(Map.of(), (name, value) -> true);
        }

        @Override
        public Optional<SSLSession> sslSession() {
            return Optional.empty();
        }

        @Override
        public URI uri() {
            return request.uri();
        }

        @Override
        public Version version() {
            return Version.HTTP_1_1;
        }
    }

    // The practice wallet calls none of the rest.

    @Override
    public <T> CompletableFuture<HttpResponse<T>> sendAsync(HttpRequest request, HttpResponse.BodyHandler<T> handler) {
        throw new UnsupportedOperationException();
    }

    @Override
    public <T> CompletableFuture<HttpResponse<T>> sendAsync(
            HttpRequest request, HttpResponse.BodyHandler<T> handler, HttpResponse.PushPromiseHandler<T> pushes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public SSLContext sslContext() {
        throw new UnsupportedOperationException();
    }

    @Override
    public SSLParameters sslParameters() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Optional<CookieHandler> cookieHandler() {
        return Optional.empty();
    }

    @Override
    public Optional<Duration> connectTimeout() {
        return Optional.empty();
    }

    @Override
    public Redirect followRedirects() {
        return Redirect.NEVER;
    }

    @Override
    public Optional<ProxySelector> proxy() {
        return Optional.empty();
    }

    @Override
    public Optional<Authenticator> authenticator() {
        return Optional.empty();
    }

    @Override
    public Version version() {
        return Version.HTTP_1_1;
    }

    @Override
    public Optional<Executor> executor() {
        return Optional.empty();
    }
}
