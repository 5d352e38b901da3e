package app.carded.cli;

import app.carded.input.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The kiosk's recurring work, each on a thread of its own so that a slow one delays no other. */
final class Chores implements AutoCloseable {
    private final List<ScheduledExecutorService> threads = new ArrayList<>();
    private final Map<String, String> failing = new ConcurrentHashMap<>();
    private boolean closed;

    /** Runs {@code work} after each pause. If it fails, it runs again all the same, and the manager is warned meanwhile. */
    synchronized void every(Duration pause, String name, Runnable work) {
        // The window starts the kiosk in the background, and may have been closed meanwhile.
        if (closed) {
            return;
        }
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread daemon = new Thread(task, name);
            daemon.setDaemon(true);
            return daemon;
        });
        threads.add(thread);
        Future<?> unused = thread.scheduleWithFixedDelay(
                () -> attempt(name, work), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Runs {@code work} now, on the caller's thread, with a failure turned into a warning. */
    void attempt(String name, Runnable work) {
        try {
            work.run();
            failing.remove(name);
        } catch (Refusal refusal) {
            failing.put(name, refusal.sentence());
        } catch (RuntimeException bug) {
            failing.put(
                    name,
                    "The kiosk's " + name + " met an unexpected "
                            + bug.getClass().getSimpleName() + "; restart the kiosk.");
        }
    }

    List<String> warnings() {
        return List.copyOf(failing.values());
    }

    @Override
    public synchronized void close() {
        closed = true;
        threads.forEach(ScheduledExecutorService::shutdownNow);
    }
}
