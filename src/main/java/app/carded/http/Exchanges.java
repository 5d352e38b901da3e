package app.carded.http;

import app.carded.storage.StorageFailure;
import app.carded.wallet.Call;
import app.carded.wallet.Reply;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Turns Jetty's requests into {@link Call}s and writes their replies. No thread waits on a slow client. */
final class Exchanges extends Handler.Abstract {
    private final Routes routes;
    private final int bodyLimit;
    private final Semaphore largeBodies = new Semaphore(Body.SHARED_BYTES);

    /** What a listener serves, and how it words an error. */
    interface Routes {
        CompletionStage<Reply> serve(Call call);

        Reply error(int status, String sentence);
    }

    Exchanges(Routes routes, int bodyLimit) {
        this.routes = routes;
        this.bodyLimit = bodyLimit;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Body body = new Body(request, bodyLimit, largeBodies);
        body.read(
                bytes -> serve(request, bytes)
                        .thenAccept(reply -> write(reply, response, callback))
                        .exceptionally(failure -> {
                            callback.failed(failure);
                            return null;
                        }),
                (status, sentence) -> body.discard(
                        () -> write(routes.error(status, sentence).with("Connection", "close"), response, callback)));
        return true;
    }

    /** For what Jetty refuses by itself, such as a broken request line. That is always the client's doing. */
    boolean handleError(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        write(routes.error(status, HttpStatus.getMessage(status) + "."), response, callback);
        return true;
    }

    private CompletionStage<Reply> serve(Request request, byte[] body) {
        Map<String, String> headers = new HashMap<>();
        for (HttpField field : request.getHeaders()) {
            headers.putIfAbsent(field.getLowerCaseName(), field.getValue());
        }
        Call call = new Call(
                request.getMethod(),
                Objects.toString(request.getHttpURI().getCanonicalPath(), ""),
                Objects.toString(request.getHttpURI().getQuery(), ""),
                headers,
                body);
        try {
            return routes.serve(call);
        } catch (StorageFailure failure) {
            return CompletableFuture.completedStage(
                    routes.error(500, "The kiosk cannot record checks; tell the manager."));
        } catch (RuntimeException bug) {
            // Its message might quote the evidence, so only its kind is told.
            return CompletableFuture.completedStage(routes.error(
                    500, "The kiosk met an unexpected " + bug.getClass().getSimpleName() + "."));
        }
    }

    private static void write(Reply reply, Response response, Callback callback) {
        response.setStatus(reply.status());
        if (!reply.contentType().isEmpty()) {
            response.getHeaders().put(HttpHeader.CONTENT_TYPE, reply.contentType());
        }
        response.getHeaders().put(HttpHeader.CACHE_CONTROL, "no-store").put("X-Content-Type-Options", "nosniff");
        reply.headers().forEach(response.getHeaders()::put);
        response.write(true, ByteBuffer.wrap(reply.body()), callback);
    }
}
