package app.carded.ui.manager;

import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.with;

import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Keys on the screen, for a till that has no keyboard. They appear when a finger, not a mouse, touches a text field. */
final class TouchKeys {
    private static final List<String> ROWS = List.of("1234567890-_", "qwertyuiop:/", "asdfghjklñ@'", "zxcvbnm,.&");
    private static final List<String> ACCENTS = List.of("áéíóúàèâêîôû", "äöüßçëïœùåæø", "!?#%*+=()\"~$", ";<>[]{}|\\^");

    private final VBox view = named("touch-keys", with(new VBox(), "touch-keys"));
    private final Supplier<Words> words;
    private TextInputControl field = new TextField();
    private boolean capitals;
    private boolean accents;

    TouchKeys(Node above, Supplier<Words> words) {
        this.words = words;
        view.managedProperty().bind(view.visibleProperty());
        view.setMinHeight(Region.USE_PREF_SIZE);
        hide();
        // At the end of a tap, since moving a button from under a finger would lose the tap.
        above.addEventFilter(
                MouseEvent.MOUSE_CLICKED,
                tap -> Stream.iterate((Node) tap.getTarget(), Objects::nonNull, Node::getParent)
                        .filter(node ->
                                tap.isSynthesized() && node instanceof TextInputControl text && text.isEditable())
                        .findFirst()
                        .ifPresentOrElse(node -> showFor((TextInputControl) node), this::hide));
    }

    Node view() {
        return view;
    }

    void hide() {
        view.setVisible(false);
    }

    private void showFor(TextInputControl touched) {
        field = touched;
        draw();
        view.setVisible(true);
        view.getParent().applyCss();
        view.getParent().layout();
        Form.reveal(touched);
    }

    private void draw() {
        List<HBox> rows = (accents ? ACCENTS : ROWS)
                .stream()
                        .map(letters ->
                                new HBox(letters.chars().mapToObj(this::letter).toArray(Node[]::new)))
                        .toList();
        rows.get(0).getChildren().add(command("erase", Material2RoundAL.BACKSPACE, () -> field.deletePreviousChar()));
        rows.get(1).getChildren().add(command("accents", Material2RoundAL.LANGUAGE, () -> {
            accents = !accents;
            draw();
        }));
        rows.get(2).getChildren().add(command("hide", Material2RoundAL.KEYBOARD_HIDE, this::hide));
        rows.get(3).getChildren().add(0, command("capitals", Material2RoundAL.KEYBOARD_CAPSLOCK, () -> {
            capitals = !capitals;
            draw();
        }));
        rows.get(3)
                .getChildren()
                .add(with(command("space", Material2RoundMZ.SPACE_BAR, () -> field.replaceSelection(" ")), "space"));
        view.getChildren().setAll(rows);
    }

    private Button letter(int letter) {
        String text = Character.toString(capitals ? Character.toUpperCase(letter) : letter);
        return key(text, () -> field.replaceSelection(text));
    }

    private Button command(String name, Ikon icon, Runnable action) {
        Button key = named("keys-" + name, key("", action));
        key.setGraphic(icon(icon));
        key.setAccessibleText(words.get().get("keys." + name));
        return key;
    }

    /** A key never takes the focus from the field. */
    private static Button key(String text, Runnable action) {
        Button key = Widgets.button(text, action, "big", "secondary");
        key.setFocusTraversable(false);
        return key;
    }
}
