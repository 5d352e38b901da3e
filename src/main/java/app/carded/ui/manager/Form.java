package app.carded.ui.manager;

import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.secondary;
import static app.carded.ui.Widgets.with;

import app.carded.input.Text;
import app.carded.ui.Words;
import atlantafx.base.controls.ToggleSwitch;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** Labelled fields, one to a line. A key names a field's words, whose second line is its hint, and gives it its id. */
public final class Form {
    private static final double CAPTION_WIDTH = 400;

    private final Words words;
    private final VBox lines = with(new VBox(), "form");

    public Form(Words words) {
        this.words = words;
    }

    public ScrollPane view() {
        return scroll(lines);
    }

    public TextField text(String key, String value) {
        return add(key, with(new TextField(value), "wide"));
    }

    PasswordField secret(String key) {
        return add(key, with(new PasswordField(), "wide"));
    }

    public ToggleSwitch flag(String key, boolean value) {
        ToggleSwitch flag = new ToggleSwitch();
        flag.setSelected(value);
        return add(key, flag);
    }

    /** Its value is read with {@link #valueOf}. */
    Spinner<Integer> number(String key, int value, int least, int most) {
        Spinner<Integer> number = with(new Spinner<>(least, most, value), Spinner.STYLE_CLASS_SPLIT_ARROWS_HORIZONTAL);
        number.setEditable(true);
        number.getEditor()
                .setTextFormatter(new TextFormatter<String>(
                        change -> change.getControlNewText().matches("\\d{0,6}") ? change : null));
        number.getValueFactory()
                .setConverter(converter(
                        String::valueOf, typed -> typed.isEmpty() ? number.getValue() : Integer.valueOf(typed)));
        return add(key, number);
    }

    /** With whatever has been typed and not yet entered. */
    static int valueOf(Spinner<Integer> number) {
        number.commitValue();
        return number.getValue();
    }

    public <T> ComboBox<T> choice(String key, List<T> options, @Nullable T value, Function<T, String> name) {
        return add(key, with(combo(options, value, name), "wide"));
    }

    /** Holds null until a file is chosen. */
    ObjectProperty<Path> file(String key, FileDialog files) {
        ObjectProperty<Path> chosen = new SimpleObjectProperty<>();
        Button button = with(
                secondary(
                        words.get("file.choose"),
                        Material2RoundAL.FOLDER_OPEN,
                        () -> files.open(title(key)).ifPresent(chosen::set)),
                "wide");
        chosen.addListener((property, was, file) -> button.setText(Text.printable(String.valueOf(file.getFileName()))));
        add(key, button);
        return chosen;
    }

    /** A line whose control does something at once. */
    Button button(String key, String verbKey, Ikon icon, Runnable action) {
        return add(key, with(secondary(words.get(verbKey), icon, action), "verb"));
    }

    /** Acts on a new value, but not while the arrow keys are still moving through an open list. */
    public static <T> void whenChosen(ComboBoxBase<T> box, Consumer<T> action) {
        box.valueProperty().addListener((property, was, value) -> {
            if (box.isShowing()) {
                box.setOnHidden(closed -> action.accept(value));
            } else {
                action.accept(value);
            }
        });
    }

    public void note(Node note) {
        append(lines, with(new VBox(note), "field"));
    }

    public <T extends Control> T add(String key, T control) {
        Label title = label(title(key), "strong");
        title.setLabelFor(control);
        VBox caption = new VBox(title);
        words.get(key).lines().skip(1).forEach(hint -> {
            caption.getChildren().add(label(hint, "small", "muted"));
            control.setAccessibleHelp(hint);
        });
        caption.setAlignment(Pos.CENTER_LEFT);
        caption.setPrefWidth(CAPTION_WIDTH);
        HBox.setHgrow(caption, Priority.ALWAYS);
        control.setMinWidth(Region.USE_PREF_SIZE);
        if (control instanceof ToggleSwitch flag) {
            flag.setAccessibleText(title(key));
            caption.setOnMouseClicked(tap -> flag.fire());
        }
        append(lines, with(row(caption, named(id(key), control)), "field"));
        return control;
    }

    static <T> ComboBox<T> combo(List<T> options, @Nullable T value, Function<T, String> name) {
        ComboBox<T> combo = new ComboBox<>(FXCollections.observableArrayList(options));
        combo.setConverter(converter(
                name,
                text -> options.stream()
                        .filter(option -> name.apply(option).equals(text))
                        .findFirst()
                        .orElseThrow()));
        combo.setValue(value);
        combo.setVisibleRowCount(8);
        return combo;
    }

    /** Scrolls by a drag anywhere, and follows the keyboard's focus. */
    public static ScrollPane scroll(Node content) {
        ScrollPane scroll = with(new ScrollPane(content), "plain");
        scroll.setFitToWidth(true);
        scroll.setPannable(true);
        scroll.setMinHeight(0);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        content.addEventFilter(KeyEvent.KEY_RELEASED, key -> {
            if (key.getCode() == KeyCode.TAB && key.getTarget() instanceof Node focused) {
                reveal(focused);
            }
        });
        return scroll;
    }

    /** Scrolls a control into view. */
    static void reveal(Node node) {
        Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .forEach(scroll -> reveal((ScrollPane) scroll, node));
    }

    private static void reveal(ScrollPane scroll, Node node) {
        Node content = scroll.getContent();
        Bounds place = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double seen = scroll.getViewportBounds().getHeight();
        double hidden = content.getLayoutBounds().getHeight() - seen;
        if (hidden > 0) {
            scroll.setVvalue(Math.max(0, Math.min(1, (place.getCenterY() - seen / 2) / hidden)));
        }
    }

    /** A rule goes between lines, and none above the first. */
    static void append(VBox lines, Node line) {
        lines.getChildren().add(lines.getChildren().isEmpty() ? with(line, "first") : line);
    }

    static String id(String key) {
        return key.replaceAll("[._]", "-");
    }

    private String title(String key) {
        return words.get(key).lines().findFirst().orElse("");
    }

    private static <T> StringConverter<T> converter(Function<T, String> write, Function<String, T> read) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : write.apply(value);
            }

            @Override
            public T fromString(String text) {
                return read.apply(text);
            }
        };
    }
}
