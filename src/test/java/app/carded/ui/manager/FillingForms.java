package app.carded.ui.manager;

import app.carded.check.Shop;
import app.carded.journal.Entry;
import app.carded.ui.OnScreen;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;

/** A robot that fills in the manager's forms. */
public abstract class FillingForms extends OnScreen {
    protected final ChosenFiles files = new ChosenFiles();

    /** Taps a control as a person would: once the work before is done, and after scrolling to it. */
    protected void press(String query) {
        Node node = await(query);
        until(query + " is enabled", () -> !node.isDisabled() || node.getScene() == null);
        onFx(() -> {
            shell().scene().getRoot().layout();
            Form.reveal(node);
        });
        tap(query);
    }

    protected void fill(String query, String text) {
        Node field = await(query);
        onFx(() -> (field instanceof Spinner<?> number ? number.getEditor() : (TextInputControl) field).setText(text));
    }

    protected void choose(String query, String option) {
        ComboBox<?> combo = (ComboBox<?>) await(query);
        onFx(() -> select(combo, option));
    }

    protected void keyIn(String... pins) {
        for (String pin : pins) {
            pin.chars().forEach(digit -> press("#key-" + (char) digit));
            press("#key-enter");
        }
    }

    protected void pick(String query, Path file) {
        files.next(file);
        press(query);
    }

    /** Each manager's action in the journal, as "who: what". */
    protected static List<String> actions(Shop shop) {
        List<String> actions = new ArrayList<>();
        shop.journal()
                .forEach(
                        Entry.Kind.ACTION,
                        row -> actions.add(
                                row.entry().staff() + ": " + row.entry().reason()));
        return actions;
    }

    private static <T> void select(ComboBox<T> combo, String option) {
        combo.setValue(combo.getConverter().fromString(option));
    }
}
