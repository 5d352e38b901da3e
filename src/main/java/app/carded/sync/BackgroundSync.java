package app.carded.sync;

import app.carded.settings.TrustSettings;
import app.carded.storage.Home;
import app.carded.trust.TrustStore;
import java.time.Clock;
import java.time.Duration;

/** Keeps the cache fresh while the kiosk runs. Each run also loads another process's changes before a check has to. */
public final class BackgroundSync implements Runnable {
    /** How often to run it. A run that finds nothing due costs a few small reads. */
    public static final Duration PAUSE = Duration.ofSeconds(5);

    private final TrustStore store;
    private final Sync sync;
    private final Clock clock;
    private final Schedule schedule = new Schedule();

    public BackgroundSync(TrustStore store, Home home, Clock clock) {
        this.store = store;
        this.sync = new Sync(store, home, clock);
        this.clock = clock;
    }

    /** Fetches what is due. A failure becomes one of the store's warnings. */
    @Override
    public void run() {
        TrustSettings settings = store.settings();
        sync.run(
                remote -> settings.backgroundSync() && schedule.isDue(remote, settings.syncEvery(), clock.instant()),
                (done, total, result) -> {});
    }
}
