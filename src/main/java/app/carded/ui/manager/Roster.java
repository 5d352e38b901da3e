package app.carded.ui.manager;

import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.with;

import app.carded.input.Text;
import app.carded.ui.Tone;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** A list of any length, of which only the visible lines are built, and buttons that act on the chosen one. */
final class Roster<T> {
    private final ListView<T> list = named("roster", with(new ListView<>(), "roster"));

    /** How one item reads. An empty {@code state} has no badge. */
    record Line(String title, String detail, String state, Tone tone) {}

    Roster(List<T> items, String name, String whenEmpty, Function<T, Line> line) {
        list.setAccessibleText(name);
        list.setPlaceholder(label(whenEmpty, "muted", "centred", "empty"));
        list.setCellFactory(view -> new Cell<>(line));
        list.setMinHeight(0);
        VBox.setVgrow(list, Priority.ALWAYS);
        show(items);
    }

    Node view() {
        return list;
    }

    void show(List<T> items) {
        list.setItems(FXCollections.observableArrayList(items));
        list.getSelectionModel().selectFirst();
    }

    void select(T item) {
        list.getSelectionModel().select(item);
        list.scrollTo(item);
    }

    /** Makes a button act on the chosen item, and shows it only for those that it suits. */
    Button action(Workspace space, String key, Ikon icon, Predicate<T> suits, Consumer<T> action) {
        Button button = space.action(
                key, icon, () -> action.accept(list.getSelectionModel().getSelectedItem()));
        button.visibleProperty()
                .bind(list.getSelectionModel()
                        .selectedItemProperty()
                        .map(suits::test)
                        .orElse(false));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }

    static Label badge(String text, Tone tone) {
        Label badge = with(new Label(text), "badge", tone.name().toLowerCase(Locale.ROOT));
        badge.setMinWidth(Region.USE_PREF_SIZE);
        return badge;
    }

    private static final class Cell<T> extends ListCell<T> {
        private final Function<T, Line> lines;

        Cell(Function<T, Line> lines) {
            this.lines = lines;
            // Else a long name would widen the list instead of being cut short.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            if (empty || item == null) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            Line line = lines.apply(item);
            VBox text = new VBox();
            if (!line.title().isEmpty()) {
                text.getChildren().add(with(new Label(Text.printable(line.title())), "strong"));
            }
            line.detail()
                    .lines()
                    .forEach(detail ->
                            text.getChildren().add(with(new Label(Text.printable(detail)), "small", "muted")));
            text.setMinWidth(0);
            text.setAlignment(Pos.CENTER_LEFT);
            HBox.setHgrow(text, Priority.ALWAYS);
            setGraphic(line.state().isEmpty() ? row(text) : row(text, badge(line.state(), line.tone())));
            setAccessibleText(String.join(". ", line.title(), line.state(), line.detail()));
        }
    }
}
