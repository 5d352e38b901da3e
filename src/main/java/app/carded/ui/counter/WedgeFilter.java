package app.carded.ui.counter;

import app.carded.scanner.Key;
import app.carded.scanner.Wedge;
import app.carded.ui.Shell;
import app.carded.ui.Ticker;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.event.EventTarget;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Holds every key back for a moment, ahead of all controls and shortcuts. A person's keys are then delivered, and a
 * keyboard-wedge scanner's never are.
 */
public final class WedgeFilter {
    private static final Duration TICK = Duration.ofMillis(10);

    private final Shell shell;
    private final Wedge<KeyEvent> wedge;
    private final LongSupplier millis;
    private final Consumer<byte[]> onScan;
    private @Nullable Ticker ticker;
    private boolean delivering;

    private WedgeFilter(Shell shell, Duration gap, LongSupplier millis, Consumer<byte[]> onScan) {
        this.shell = shell;
        this.wedge = new Wedge<>(gap);
        this.millis = millis;
        this.onScan = onScan;
    }

    /** It filters on the window, which hears of a key before the scene does. */
    public static void install(Shell shell, Duration gap, LongSupplier millis, Consumer<byte[]> onScan) {
        WedgeFilter filter = new WedgeFilter(shell, gap, millis, onScan);
        filter.guard(shell.stage());
        // An open menu or list takes keys before its owner does, so each is guarded in its turn.
        ListChangeListener<Window> popups = change -> {
            while (change.next()) {
                change.getAddedSubList().stream()
                        .filter(PopupWindow.class::isInstance)
                        .forEach(filter::guard);
            }
        };
        Window.getWindows().addListener(popups);
        shell.onClose(() -> Window.getWindows().removeListener(popups));
    }

    private void guard(Window window) {
        if (window.getProperties().put(this, true) == null) {
            window.addEventFilter(KeyEvent.ANY, this::hold);
        }
    }

    private void hold(KeyEvent event) {
        if (!delivering) {
            KeyEvent copy = event.copyFor(null, null);
            event.consume();
            deliver(wedge.accept(copy, keyOf(event), millis.getAsLong()));
        }
    }

    private void deliver(Wedge.Output<KeyEvent> output) {
        delivering = true;
        try {
            for (KeyEvent event : output.released()) {
                // Looked up for each, since the key before it may have moved the focus.
                EventTarget focus = shell.scene().getFocusOwner();
                Event.fireEvent(focus == null ? shell.scene() : focus, event);
            }
        } finally {
            delivering = false;
        }
        output.scan().ifPresent(onScan);
        if (wedge.deadline().isPresent() && ticker == null) {
            ticker = shell.every(TICK, () -> deliver(wedge.tick(millis.getAsLong())));
        } else if (wedge.deadline().isEmpty() && ticker != null) {
            ticker.stop();
            ticker = null;
        }
    }

    private static Key keyOf(KeyEvent event) {
        if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            return new Key.Down(event.getCode().name(), event.isControlDown(), event.isAltDown());
        }
        return event.getEventType().equals(KeyEvent.KEY_TYPED)
                ? new Key.Typed(event.getCharacter())
                : new Key.Up(event.getCode().name());
    }
}
