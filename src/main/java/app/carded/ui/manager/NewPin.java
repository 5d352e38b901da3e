package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.with;

import app.carded.staff.Pin;
import app.carded.ui.NumberPad;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Has a new PIN keyed in twice, beside the fields that say whose it is. */
public final class NewPin {
    private final Workspace space;
    private final Consumer<String> onChosen;
    private final Label prompt;
    private final NumberPad pad;
    private String first = "";

    private NewPin(Workspace space, Consumer<String> onChosen) {
        this.space = space;
        this.onChosen = onChosen;
        this.prompt = named("pin-prompt", label(space.words().get("pin.choose"), "strong"));
        this.pad = NumberPad.forPin(space.shell(), Pin.LONGEST, this::entered);
    }

    public static Node beside(Node fields, Workspace space, Consumer<String> onChosen) {
        NewPin pin = new NewPin(space, onChosen);
        return beside(fields, pin.prompt, pin.pad);
    }

    static Node beside(Node fields, Label prompt, NumberPad pad) {
        // A tab stop, and the target of a tap, so that digits leave the name's field.
        pad.setFocusTraversable(true);
        pad.setAccessibleText(prompt.getText());
        VBox keys = with(column(prompt, pad), "pin-side");
        HBox.setHgrow(fields, Priority.ALWAYS);
        return with(new HBox(fields, keys), "with-pad");
    }

    /** A field under its label, which suits the narrow room beside the pad. */
    public static Node nameField(Words words, TextField name) {
        Label title = label(words.get("staff.name"), "strong");
        title.setLabelFor(named("staff-name", name));
        return column(title, name, label(words.get("staff.name.hint"), "small", "muted"));
    }

    private void entered(String pin) {
        Words words = space.words();
        String before = first;
        pad.clear();
        first = before.isEmpty() && Pin.isWellFormed(pin) ? pin : "";
        prompt.setText(words.get(first.isEmpty() ? "pin.choose" : "pin.repeat"));
        pad.setAccessibleText(prompt.getText());
        if (pin.equals(before)) {
            onChosen.accept(pin);
        } else if (first.isEmpty()) {
            space.say(Tone.BAD, words.get(before.isEmpty() ? "pin.short" : "pin.differs"));
        }
    }
}
