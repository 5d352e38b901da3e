package app.carded.ui;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.event.EventHandler;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** Digits by touch. While it is in the window it also takes the keyboard's digits, Backspace and Enter. */
public final class NumberPad extends VBox {
    private final ReadOnlyStringWrapper digits = new ReadOnlyStringWrapper("");
    private final int longest;
    private final Consumer<String> onEnter;

    public NumberPad(Words words, int longest, Consumer<String> onEnter) {
        this.longest = longest;
        this.onEnter = onEnter;
        Words own = new Words(NumberPad.class, words.language());
        GridPane keys = Widgets.with(new GridPane(), "keys");
        for (int digit = 1; digit <= 9; digit++) {
            keys.add(digitKey(digit), (digit - 1) % 3, (digit - 1) / 3);
        }
        keys.addRow(
                3,
                iconKey("erase", own, Material2RoundAL.BACKSPACE, this::erase),
                digitKey(0),
                Widgets.with(iconKey("enter", own, Material2RoundAL.CHECK, this::enter), "primary"));
        getChildren().add(keys);
        getStyleClass().add("number-pad");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        listenToKeyboard();
    }

    /** With no display of its own. */
    public static NumberPad plain(Shell shell, int longest, Consumer<String> onEnter) {
        return new NumberPad(shell.words(NumberPad.class), longest, onEnter);
    }

    /** With a dot for each digit. */
    public static NumberPad forPin(Shell shell, int longest, Consumer<String> onEnter) {
        NumberPad pad = plain(shell, longest, onEnter);
        Words words = shell.words(NumberPad.class);
        Label dots = Widgets.named("pin", Widgets.with(new Label(), "pin"));
        dots.setMaxWidth(Double.MAX_VALUE);
        dots.textProperty().bind(pad.digits.map(typed -> "●".repeat(typed.length())));
        dots.accessibleTextProperty().bind(pad.digits.map(typed -> words.get("pad.typed", typed.length())));
        pad.getChildren().add(0, dots);
        return pad;
    }

    public ReadOnlyStringProperty digits() {
        return digits.getReadOnlyProperty();
    }

    public void clear() {
        digits.set("");
    }

    private Button digitKey(int digit) {
        String text = String.valueOf(digit);
        return key(text, Widgets.button(text, () -> append(text)));
    }

    private static Button iconKey(String name, Words words, Ikon icon, Runnable action) {
        Button key = key(name, Widgets.button("", action));
        key.setGraphic(Widgets.icon(icon));
        key.setAccessibleText(words.get("pad." + name));
        return key;
    }

    /** A key never holds the focus, or Enter would press it again. The keyboard has all twelve. */
    private static Button key(String name, Button key) {
        key.setFocusTraversable(false);
        return Widgets.named("key-" + name, Widgets.with(key, "big", "secondary", "key"));
    }

    private void listenToKeyboard() {
        EventHandler<KeyEvent> keyboard = this::typed;
        sceneProperty().addListener((property, previous, next) -> {
            if (previous != null) {
                previous.removeEventHandler(KeyEvent.ANY, keyboard);
            }
            if (next != null) {
                next.addEventHandler(KeyEvent.ANY, keyboard);
            }
        });
    }

    private void typed(KeyEvent key) {
        if (isDisabled() || key.getTarget() instanceof TextInputControl) {
            return;
        }
        boolean pressed = key.getEventType().equals(KeyEvent.KEY_PRESSED);
        if (key.getEventType().equals(KeyEvent.KEY_TYPED) && key.getCharacter().matches("[0-9]")) {
            append(key.getCharacter());
        } else if (pressed && key.getCode() == KeyCode.BACK_SPACE) {
            erase();
        } else if (pressed && key.getCode() == KeyCode.ENTER && !(key.getTarget() instanceof Button)) {
            enter();
        }
    }

    private void append(String digit) {
        if (digits.get().length() < longest) {
            digits.set(digits.get() + digit);
            // So that Enter means this pad's, whichever button was used last.
            requestFocus();
        }
    }

    private void erase() {
        digits.set(digits.get().substring(0, Math.max(0, digits.get().length() - 1)));
    }

    private void enter() {
        if (!digits.get().isEmpty()) {
            onEnter.accept(digits.get());
        }
    }
}
