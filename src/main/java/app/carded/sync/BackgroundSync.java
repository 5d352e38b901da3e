package app.carded.sync;

import app.carded.input.Refusal;
import app.carded.settings.TrustSettings;
import app.carded.storage.Home;
import app.carded.trust.TrustStore;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Keeps the cache fresh while the kiosk runs. It also loads another process's changes before a check has to. */
public final class BackgroundSync implements AutoCloseable {
    private static final Duration LOOK_EVERY = Duration.ofSeconds(5);

    private final TrustStore store;
    private final Sync sync;
    private final Clock clock;
    private final Schedule schedule = new Schedule();
    private final Thread thread = new Thread(this::keepLooking, "carded-sync");
    private volatile Optional<String> problem = Optional.empty();

    BackgroundSync(TrustStore store, Home home, Clock clock) {
        this.store = store;
        this.sync = new Sync(store, home, clock);
        this.clock = clock;
    }

    public static BackgroundSync start(TrustStore store, Home home, Clock clock) {
        BackgroundSync started = new BackgroundSync(store, home, clock);
        started.thread.setDaemon(true);
        started.thread.start();
        return started;
    }

    /** Why no sync can run at all, such as a missing file of TLS roots. The store's warnings name single failures. */
    public Optional<String> problem() {
        return problem;
    }

    void fetchWhatIsDue() {
        TrustSettings settings = store.settings();
        sync.run(
                remote -> settings.backgroundSync() && schedule.isDue(remote, settings.syncEvery(), clock.instant()),
                (done, total, result) -> {});
    }

    private void keepLooking() {
        try {
            while (true) {
                Thread.sleep(LOOK_EVERY.toMillis());
                try {
                    fetchWhatIsDue();
                    problem = Optional.empty();
                } catch (Refusal refusal) {
                    problem = Optional.of("Lists cannot be synced: " + refusal.sentence());
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join(LOOK_EVERY.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
