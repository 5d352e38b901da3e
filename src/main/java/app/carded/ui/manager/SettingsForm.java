package app.carded.ui.manager;

import atlantafx.base.controls.ToggleSwitch;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** A form over keys of {@code kiosk.toml}. Only what the manager changed is written, so the rest keeps its defaults. */
final class SettingsForm {
    private final Office office;
    private final Form form;
    private final Map<String, Object> before = new HashMap<>();
    private final Map<String, Supplier<?>> values = new LinkedHashMap<>();

    SettingsForm(Office office) {
        this.office = office;
        this.form = new Form(office.words());
    }

    Form form() {
        return form;
    }

    TextField text(String key, String value) {
        TextField field = form.text(key, value);
        follow(key, () -> field.getText().strip());
        return field;
    }

    /** Items that are typed with spaces or commas between them. */
    void list(String key, List<String> items) {
        TextField field = form.text(key, String.join(", ", items));
        follow(key, () -> items(field));
    }

    static List<String> items(TextField field) {
        return Pattern.compile("[\\s,;]+")
                .splitAsStream(field.getText())
                .filter(item -> !item.isEmpty())
                .toList();
    }

    void flag(String key, boolean value) {
        ToggleSwitch flag = form.flag(key, value);
        follow(key, flag::isSelected);
    }

    void number(String key, long value, int least, int most) {
        Spinner<Integer> number = form.number(key, Math.toIntExact(value), least, most);
        follow(key, () -> Form.valueOf(number));
    }

    ComboBox<String> choice(String key, List<String> options, String value, Function<String, String> name) {
        ComboBox<String> choice = form.choice(key, options, value, name);
        follow(key, choice::getValue);
        return choice;
    }

    /** Each constant has its words under the key. */
    <E extends Enum<E>> void choice(String key, E value) {
        ComboBox<E> choice = form.choice(
                key,
                List.of(value.getDeclaringClass().getEnumConstants()),
                value,
                constant -> office.words().get(key, constant));
        follow(key, () -> choice.getValue().name().toLowerCase(Locale.ROOT));
    }

    void follow(String key, Supplier<?> value) {
        before.put(key, value.get());
        values.put(key, value);
    }

    Map<String, Object> changes() {
        Map<String, Object> changes = new LinkedHashMap<>();
        values.forEach((key, value) -> changes.put(key, value.get()));
        changes.entrySet().removeAll(before.entrySet());
        return changes;
    }

    Button saveButton(Consumer<Map<String, Object>> write) {
        return office.space().mainAction("save", Material2RoundAL.CHECK, () -> {
            Map<String, Object> changes = changes();
            office.act(() -> write.accept(changes), "saved");
        });
    }

    /** The form over its Save button, with any other actions before that. */
    Node page(Node... actions) {
        return Workspace.over(
                form.view(),
                Stream.concat(Stream.of(actions), Stream.of(saveButton(office.editor()::set)))
                        .toArray(Node[]::new));
    }
}
