package app.carded.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Tells when something has reached the glass. JavaFX has no public call for that, so this asks its toolkit. */
final class Paint {
    private Paint() {}

    /** The moment, by {@link System#nanoTime}, at which the first frame in which the condition holds is painted. Call it on the JavaFX thread. */
    static CompletableFuture<Long> of(Scene scene, BooleanSupplier condition) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        AtomicBoolean seen = new AtomicBoolean();
        Runnable afterLayout = () -> {
            if (condition.getAsBoolean() && !seen.getAndSet(true)) {
                // Behind this pulse, then behind its frame on the render thread, then behind the frame's upload.
                Platform.runLater(
                        () -> afterRendering(() -> Platform.runLater(() -> painted.complete(System.nanoTime()))));
            }
        };
        scene.addPostLayoutPulseListener(afterLayout);
        return painted.whenComplete(
                (moment, failure) -> Platform.runLater(() -> scene.removePostLayoutPulseListener(afterLayout)));
    }

    private static void afterRendering(Runnable step) {
        Future<?> unused = Toolkit.getToolkit().addRenderJob(new RenderJob(step));
    }
}
