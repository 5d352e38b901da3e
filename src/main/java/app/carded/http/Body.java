package app.carded.http;

import app.carded.input.InputFile;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one request's body as it arrives. Each body has room of its own for ordinary evidence; beyond that all bodies
 * share one budget, so that a crowd of large, slow uploads can neither fill the heap nor starve an honest answer.
 */
final class Body {
    static final int SHARED_BYTES = 8 * InputFile.MIB;

    private static final int OWN_BYTES = 24 * InputFile.KIB;
    private static final int MOST_DISCARDED = 8 * InputFile.MIB;
    private static final Duration DISCARD_TIME = Duration.ofMillis(500);
    private static final Duration DEADLINE = Duration.ofSeconds(15);

    private final Request request;
    private final int limit;
    private final Semaphore shared;
    private ByteArrayOutputStream gathered = new ByteArrayOutputStream();
    private Scheduler.@Nullable Task deadline;
    private int borrowed;
    private long discarded;

    Body(Request request, int limit, Semaphore shared) {
        this.request = request;
        this.limit = limit;
        this.shared = shared;
    }

    /** Calls one of the two, once: with the whole body, or with a status and a sentence. */
    void read(Consumer<byte[]> whole, BiConsumer<Integer, String> refused) {
        int status = request.getLength() > limit ? 413 : gather();
        if (status == 100) {
            demand(() -> read(whole, refused));
            return;
        }
        byte[] bytes = gathered.toByteArray();
        gathered = new ByteArrayOutputStream(0);
        stopDeadline();
        try {
            switch (status) {
                case 200 -> handOver(bytes, whole);
                case 413 ->
                    refused.accept(status, "The body is larger than the limit of " + InputFile.size(limit) + ".");
                case 429 -> refused.accept(status, "Too many large bodies are arriving at once; try again.");
                default ->
                    refused.accept(
                            status, "The body was cut off, or took longer than " + DEADLINE.toSeconds() + " seconds.");
            }
        } finally {
            shared.release(borrowed);
        }
    }

    /** Parsed, a body can take thirty times its size, so the large ones take turns. */
    private void handOver(byte[] bytes, Consumer<byte[]> whole) {
        if (borrowed == 0) {
            whole.accept(bytes);
            return;
        }
        synchronized (shared) {
            whole.accept(bytes);
        }
    }

    /**
     * Reads a refused body away before the refusal is sent, since many clients see no reply until they have sent it
     * all. That gets 8 MiB and about half a second.
     */
    void discard(Runnable refuse) {
        if (request.getLength() > MOST_DISCARDED || request.getHeaders().contains(HttpHeader.EXPECT)) {
            refuse.run();
            return;
        }
        // Jetty allows no reply while a demand is pending. Its idle timeout ends the demand with a failed chunk.
        endPoint().setIdleTimeout(DISCARD_TIME.toMillis());
        drain(System.nanoTime(), refuse);
    }

    private void drain(long sinceNanos, Runnable refuse) {
        for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
            discarded += chunk.remaining();
            chunk.release();
            if (chunk.isLast()
                    || Content.Chunk.isFailure(chunk)
                    || discarded > MOST_DISCARDED
                    || System.nanoTime() - sinceNanos > DISCARD_TIME.toNanos()) {
                refuse.run();
                return;
            }
        }
        request.demand(() -> drain(sinceNanos, refuse));
    }

    /** Takes what has arrived, and tells how it stands as an HTTP status: 100 where more is to come. */
    private int gather() {
        for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
            try {
                int size = gathered.size() + chunk.remaining();
                int needed = Math.max(0, size - OWN_BYTES - borrowed);
                if (Content.Chunk.isFailure(chunk)) {
                    return 400;
                }
                if (size > limit) {
                    return 413;
                }
                if (!shared.tryAcquire(needed)) {
                    return 429;
                }
                borrowed += needed;
                gathered.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
                if (chunk.isLast()) {
                    return 200;
                }
            } finally {
                chunk.release();
            }
        }
        return 100;
    }

    private void demand(Runnable onMore) {
        if (deadline == null) {
            deadline = request.getComponents().getScheduler().schedule(endPoint()::close, DEADLINE);
        }
        request.demand(onMore);
    }

    private EndPoint endPoint() {
        return request.getConnectionMetaData().getConnection().getEndPoint();
    }

    private void stopDeadline() {
        if (deadline != null) {
            deadline.cancel();
        }
    }
}
