package app.carded.scanner;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A listener that a test can wait on. */
public final class Heard implements ScanListener {
    static final String READY = "ready";

    private static final int PATIENCE_SECONDS = 30;

    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final Semaphore previews = new Semaphore(0);

    @Override
    public void scanned(byte[] content) {
        events.add(content);
    }

    @Override
    public void preview(Frame frame) {
        previews.release();
    }

    @Override
    public void ready() {
        events.add(READY);
    }

    @Override
    public void unavailable(ScannerProblem problem) {
        events.add(problem);
    }

    /** The next scan, problem or {@link #READY}. */
    Object next() throws InterruptedException {
        return requireNonNull(events.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Nothing was heard.");
    }

    void awaitPreviews(int count) throws InterruptedException {
        previews.drainPermits();
        assertThat(previews.tryAcquire(count, PATIENCE_SECONDS, TimeUnit.SECONDS))
                .isTrue();
    }
}
