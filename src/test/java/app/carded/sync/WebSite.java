package app.carded.sync;

import app.carded.crypto.Bytes;
import app.carded.crypto.Identity;
import app.carded.crypto.Tls;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A publisher's web server on loopback. */
public final class WebSite implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, HttpHandler> pages = new ConcurrentHashMap<>();
    private final List<Headers> requests = new CopyOnWriteArrayList<>();

    private WebSite(HttpServer server) throws IOException {
        this.server = server;
        server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.add(exchange.getRequestHeaders());
                pages.getOrDefault(exchange.getRequestURI().getPath(), missing -> missing.sendResponseHeaders(404, -1))
                        .handle(exchange);
            }
        });
        server.start();
    }

    public static WebSite plain() throws IOException {
        return new WebSite(HttpServer.create());
    }

    static WebSite secure(Identity identity) throws IOException {
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(Tls.server(identity)));
        return new WebSite(server);
    }

    int port() {
        return server.getAddress().getPort();
    }

    public URI address(String path) {
        return URI.create((server instanceof HttpsServer ? "https" : "http") + "://localhost:" + port() + path);
    }

    /** Serves the body with an ETag, and honours {@code If-None-Match}. */
    public URI serve(String path, byte[] body) {
        String etag = '"' + Bytes.hex(Bytes.sha256(body)) + '"';
        return handle(path, exchange -> {
            exchange.getResponseHeaders().add("ETag", etag);
            if (etag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"))) {
                exchange.sendResponseHeaders(304, -1);
            } else {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
    }

    public URI redirect(String path, String location) {
        return handle(path, exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(302, -1);
        });
    }

    public URI handle(String path, HttpHandler handler) {
        pages.put(path, handler);
        return address(path);
    }

    List<Headers> requests() {
        return requests;
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
