package app.carded.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX where the computer has what it needs, and finds out quietly where it has not. */
public final class Display {
    /** Held, because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Display() {}

    /** False where it is plain, without trying, that no window can open. */
    public static boolean mayExist() {
        boolean needsX11 =
                System.getProperty("os.name").startsWith("Linux") && System.getProperty("glass.platform") == null;
        return !needsX11 || !System.getenv().getOrDefault("DISPLAY", "").isBlank();
    }

    /** Makes a window that is not yet shown, while the caller gets on with other things. Empty where there can be none. */
    public static CompletableFuture<Optional<Shell>> open() {
        CompletableFuture<Optional<Shell>> window = new CompletableFuture<>();
        if (!mayExist()) {
            window.complete(Optional.empty());
            return window;
        }
        Thread starter = new Thread(() -> start(window), "window start");
        starter.setDaemon(true);
        starter.start();
        return window.completeOnTimeout(Optional.empty(), PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    private static void start(CompletableFuture<Optional<Shell>> window) {
        // JavaFX warns of being on the class path, and prints stack traces of its own for a missing library.
        JAVAFX_LOG.setLevel(Level.OFF);
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        try {
            onToolkit(() -> build(window));
        } catch (RuntimeException | LinkageError noDisplay) {
            window.complete(Optional.empty());
        } finally {
            System.setErr(err);
        }
    }

    private static void onToolkit(Runnable first) {
        try {
            Platform.startup(first);
        } catch (IllegalStateException startedAlready) {
            Platform.runLater(first);
        }
    }

    private static void build(CompletableFuture<Optional<Shell>> window) {
        try {
            Platform.setImplicitExit(false);
            Theme.install();
            Shell shell = new Shell(new Stage());
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, bug) -> shell.tell(Work.unexpected(bug).sentence()));
            window.complete(Optional.of(shell));
        } catch (RuntimeException | LinkageError noFonts) {
            window.complete(Optional.empty());
        }
    }
}
