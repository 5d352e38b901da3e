package app.carded.ui.counter;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;

/** The second half of a double tap on the screen before must not land on a button that passes a customer. */
final class StrayTaps {
    private StrayTaps() {}

    static <T extends Node> T ignoredBy(T screen) {
        AtomicBoolean tappedHere = new AtomicBoolean();
        screen.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            if (press.getClickCount() > 1 && !tappedHere.get()) {
                press.consume();
            } else {
                tappedHere.set(true);
            }
        });
        return screen;
    }
}
