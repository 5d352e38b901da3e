package app.carded.ui;

import app.carded.input.Refusal;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Runs whatever may block away from the JavaFX thread, and brings the result back to it. */
public final class Work {
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread daemon = new Thread(task, "window work");
        daemon.setDaemon(true);
        return daemon;
    });
    private final Consumer<Refusal> report;

    Work(Consumer<Refusal> report) {
        this.report = report;
    }

    public void run(Runnable job) {
        run(
                () -> {
                    job.run();
                    return true;
                },
                done -> {});
    }

    /** A refusal is shown as a passing notice. */
    public <T> void run(Supplier<T> job, Consumer<T> then) {
        run(job, then, report);
    }

    public <T> void run(Supplier<T> job, Consumer<T> then, Consumer<Refusal> otherwise) {
        if (threads.isShutdown()) {
            return;
        }
        threads.execute(() -> {
            try {
                T result = job.get();
                onWindow(() -> then.accept(result));
            } catch (Refusal refusal) {
                onWindow(() -> otherwise.accept(refusal));
            } catch (RuntimeException bug) {
                onWindow(() -> otherwise.accept(unexpected(bug)));
            }
        });
    }

    /** Hands a step from any thread to the JavaFX thread. It is dropped once the window has closed. */
    public void onWindow(Runnable step) {
        Platform.runLater(() -> {
            if (!threads.isShutdown()) {
                step.run();
            }
        });
    }

    /** Names only the kind of failure, because its message might quote a customer's evidence. */
    public static Refusal unexpected(Throwable bug) {
        return new Refusal(
                "Carded met an unexpected " + bug.getClass().getSimpleName() + "; try again, or restart the kiosk.",
                bug);
    }

    void stop() {
        threads.shutdown();
    }
}
