package app.carded.ui;

import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The parts that every flow builds its screens from. Their looks are in {@code carded.css}. */
public final class Widgets {
    private Widgets() {}

    public static Button primary(String text, Ikon icon, Runnable action) {
        return button(text, icon, action, "big", "primary");
    }

    public static Button secondary(String text, Ikon icon, Runnable action) {
        return button(text, icon, action, "big", "secondary");
    }

    public static Button danger(String text, Ikon icon, Runnable action) {
        return button(text, icon, action, "big", "refusing");
    }

    public static Button quiet(String text, Ikon icon, Runnable action) {
        return button(text, icon, action, "big", "quiet");
    }

    /** A large choice, with its icon above its words. It takes all the room that it is given. */
    public static Button tile(String text, Ikon icon, Runnable action) {
        Button tile = button(text, icon, action, "tile");
        tile.setWrapText(true);
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = with(new Button(text), styles);
        // An underscore in a shop's own words is no shortcut.
        button.setMnemonicParsing(false);
        button.setOnAction(pressed -> action.run());
        return button;
    }

    public static Label label(String text, String... styles) {
        Label label = with(new Label(text), styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static FontIcon icon(Ikon icon) {
        FontIcon glyph = new FontIcon(icon);
        // Else a screen reader would speak the glyph's private code point.
        glyph.setAccessibleRole(AccessibleRole.NODE);
        return glyph;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        VBox.setVgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static HBox row(Node... nodes) {
        return with(new HBox(nodes), "row");
    }

    public static VBox column(Node... nodes) {
        return with(new VBox(nodes), "column");
    }

    public static VBox card(Node... nodes) {
        return with(new VBox(nodes), "column", "panel");
    }

    public static HBox banner(Tone tone, String text) {
        Label sentence = label(text);
        HBox.setHgrow(sentence, Priority.ALWAYS);
        return with(new HBox(icon(tone.icon()), sentence), "banner", tone.name().toLowerCase(Locale.ROOT));
    }

    /** The usual frame: a way back and a title, the content, and any actions at the bottom right. */
    public static BorderPane page(String title, Button back, Node content, Node... actions) {
        StackPane body = with(new StackPane(content), "page-body");
        body.setMinSize(0, 0);
        BorderPane page = new BorderPane();
        page.setTop(with(row(back, label(title, "heading")), "bar"));
        page.setCenter(body);
        if (actions.length > 0) {
            page.setBottom(with(row(actions), "footer"));
        }
        page.setAccessibleText(title);
        return page;
    }

    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    public static <T extends Node> T with(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Adds the {@code style.css} of a flow's package, which takes its colours from {@code carded.css}. */
    public static <T extends Parent> T styled(T parent, Class<?> flow) {
        parent.getStylesheets().add(Theme.resource(flow, "style.css"));
        return parent;
    }

    private static Button button(String text, Ikon icon, Runnable action, String... styles) {
        Button button = button(text, action, styles);
        button.setGraphic(icon(icon));
        return button;
    }
}
