package app.carded.ui;

import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;

/** The computer's monitors. It stands apart because JavaFX calls a monitor a screen. */
public final class Monitors {
    private Monitors() {}

    /** The room for a window on the main one. */
    public static Rectangle2D main() {
        return Screen.getPrimary().getVisualBounds();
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
