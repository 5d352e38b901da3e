package app.carded.ui;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The computer's monitors. It stands apart because JavaFX calls a monitor a screen. */
public final class Monitors {
    private Monitors() {}

    /** Shows a window on the main one, with content of this size where there is room for it. */
    static void show(Stage stage, double width, double height) {
        Rectangle2D room = Screen.getPrimary().getVisualBounds();
        double outerWidth = Math.min(room.getWidth(), width);
        double outerHeight = Math.min(room.getHeight(), height);
        boolean fits = room.getWidth() > width && room.getHeight() > height;
        if (!fits) {
            stage.setWidth(outerWidth);
            stage.setHeight(outerHeight);
        }
        // On a busy machine GTK can keep its own first size of 200x200, so at first nothing smaller is allowed.
        stage.setMinWidth(outerWidth);
        stage.setMinHeight(outerHeight);
        stage.show();
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Platform::runLater)
                .execute(() -> {
                    stage.setMinWidth(Zoom.WIDTH / 2);
                    stage.setMinHeight(Zoom.HEIGHT / 2);
                    // That least size includes the title bar, which the content should not pay for.
                    if (fits && stage.getHeight() == outerHeight) {
                        stage.sizeToScene();
                    }
                });
    }

    /** The whole of the first one that is neither the main one nor its mirror. */
    public static Optional<Rectangle2D> second() {
        Rectangle2D main = Screen.getPrimary().getBounds();
        return Screen.getScreens().stream()
                .map(Screen::getBounds)
                .filter(bounds -> !bounds.intersects(main))
                .findFirst();
    }
}
