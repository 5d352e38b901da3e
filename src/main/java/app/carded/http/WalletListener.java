package app.carded.http;

import app.carded.crypto.Identity;
import app.carded.crypto.Tls;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.storage.StorageFailure;
import app.carded.wallet.Call;
import app.carded.wallet.Endpoint;
import app.carded.wallet.Reply;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** HTTPS for wallets, over TLS 1.2 and 1.3. It serves the endpoints that it is given, and nothing else. */
public final class WalletListener implements AutoCloseable {
    public static final int MAX_BODY = 512 * InputFile.KIB;

    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(10);

    private final ListenerSettings settings;
    private final SslContextFactory.Server tls = new SslContextFactory.Server();
    private final Listener listener;

    public WalletListener(ListenerSettings settings, Identity identity, List<Endpoint> endpoints) {
        this.settings = settings;
        tls.setSslContext(Tls.server(identity));
        tls.setIncludeProtocols("TLSv1.3", "TLSv1.2");
        tls.setIncludeCipherSuites("TLS_AES_.*", "TLS_CHACHA20_.*", "TLS_ECDHE_.*_(GCM|CHACHA20)_.*");
        tls.setRenegotiationAllowed(false);
        HttpConnectionFactory http = Listener.http();
        SslConnectionFactory secure = new SslConnectionFactory(tls, http.getProtocol());
        // One certificate serves every name, and a phone may come by an address or through a proxy.
        secure.setEnsureSecureRequestCustomizer(false);
        Routes routes = new Routes(settings.publicUrl().getPath(), endpoints, new JunkLimit(System::nanoTime));
        listener = new Listener("wallet", new Exchanges(routes, MAX_BODY), IDLE_TIMEOUT, secure, http);
        listener.watchConnections(new Crowd());
    }

    public void start() {
        listener.start(settings.bind(), settings.port(), "listener.port");
    }

    /** Shows another certificate from the next connection on. */
    public void show(Identity identity) {
        SSLContext context = Tls.server(identity);
        try {
            tls.reload(factory -> factory.setSslContext(context));
        } catch (Exception e) {
            throw new Refusal("The new certificate cannot be used for TLS; check its key type.", e);
        }
    }

    @Override
    public void close() {
        listener.close();
    }

    private record Routes(String basePath, List<Endpoint> endpoints, JunkLimit junk) implements Exchanges.Routes {
        @Override
        public CompletionStage<Reply> serve(Call call) {
            Reply reply = route(call);
            if (reply.status() / 100 == 4 && junk.exceeded()) {
                reply = error(429, "Too many requests that belong to no check.")
                        .with("Retry-After", "1")
                        .with("Connection", "close");
            }
            return CompletableFuture.completedStage(reply);
        }

        private Reply route(Call call) {
            // A proxy in front may have taken the public URL's path off already.
            String path = call.after(basePath + "/").map(rest -> "/" + rest).orElse(call.path());
            Call local = new Call(call.method(), path, call.query(), call.headers(), call.body());
            try {
                for (Endpoint endpoint : endpoints) {
                    Optional<Reply> reply = endpoint.serve(local);
                    if (reply.isPresent()) {
                        return reply.get();
                    }
                }
                return error(404, "This listener serves wallets only.");
            } catch (StorageFailure ours) {
                throw ours;
            } catch (Refusal unreadable) {
                return error(400, unreadable.sentence());
            }
        }

        @Override
        public Reply error(int status, String sentence) {
            return Reply.error(status, status >= 500 ? "server_error" : "invalid_request", sentence);
        }
    }
}
