package app.carded.ui;

import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/**
 * Runs a step on the JavaFX thread at a slow beat. A JavaFX animation would do, but wakes the toolkit sixty times a
 * second for as long as it runs.
 */
public final class Ticker {
    private final ScheduledFuture<?> beat;

    Ticker(ScheduledExecutorService timer, Duration period, Runnable step) {
        beat = timer.scheduleWithFixedDelay(
                () -> Platform.runLater(() -> runUnlessStopped(step)),
                period.toMillis(),
                period.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** On the JavaFX thread. No step runs after this, not even one that was on its way. */
    public void stop() {
        beat.cancel(false);
    }

    private void runUnlessStopped(Runnable step) {
        if (!beat.isCancelled()) {
            step.run();
        }
    }
}
