package app.carded.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** One job on several threads. Closing waits for them all, and throws what any of them threw. */
public final class Together implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<?>> running = new ArrayList<>();

    /** What each thread does. */
    public interface Job {
        void run() throws Exception;
    }

    public Together add(int count, Job job) {
        for (int i = 0; i < count; i++) {
            running.add(threads.submit(() -> {
                job.run();
                return true;
            }));
        }
        return this;
    }

    @Override
    public void close() {
        try {
            for (Future<?> each : running) {
                each.get();
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e.getCause() == null ? e : e.getCause());
        } finally {
            threads.shutdownNow();
        }
    }
}
