package app.carded.sync;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;

/** Takes a body up to a limit. One that is longer, or that is not wanted at all, is hung up on and yields nothing. */
final class BoundedBody implements HttpResponse.BodySubscriber<Optional<byte[]>> {
    private final CompletableFuture<Optional<byte[]>> body = new CompletableFuture<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final List<byte[]> received = new ArrayList<>();
    private int room;

    BoundedBody(HttpResponse.ResponseInfo response, int limit) {
        this.room = limit;
        if (response.statusCode() != Downloader.OK
                || response.headers().firstValueAsLong("Content-Length").orElse(0) > limit) {
            body.complete(Optional.empty());
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
        if (body.isDone()) {
            given.cancel();
        } else {
            given.request(Long.MAX_VALUE);
        }
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            if (body.isDone() || buffer.remaining() > room) {
                body.complete(Optional.empty());
                subscription.join().cancel();
                return;
            }
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            received.add(bytes);
            room -= bytes.length;
        }
    }

    @Override
    public void onError(Throwable failure) {
        body.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        ByteBuffer whole = ByteBuffer.allocate(
                received.stream().mapToInt(part -> part.length).sum());
        received.forEach(whole::put);
        received.clear();
        body.complete(Optional.of(whole.array()));
    }

    @Override
    public CompletionStage<Optional<byte[]>> getBody() {
        return body;
    }
}
