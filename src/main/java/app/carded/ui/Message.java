package app.carded.ui;

import java.time.Duration;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** A screen that says one thing: what cannot be done, and why. */
public final class Message {
    private static final double WIDEST = 760;

    private Message() {}

    public static Node of(String title, String why, HBox... rows) {
        VBox column = Widgets.with(
                new VBox(
                        Widgets.with(new StackPane(Widgets.icon(Material2RoundMZ.WARNING)), "emblem"),
                        Widgets.label(title, "display", "centred"),
                        Widgets.label(why, "why", "muted", "centred")),
                "message");
        for (HBox row : rows) {
            column.getChildren().add(Widgets.with(row, "centred"));
        }
        column.setMaxWidth(WIDEST);
        StackPane screen = new StackPane(column);
        screen.setAccessibleRole(AccessibleRole.TEXT);
        screen.setAccessibleText(title + ". " + why);
        return screen;
    }

    /** Fills a window that has no kiosk behind it. It closes by itself, since nobody may be there to do it. */
    public static void stopped(Shell shell, String title, String why, Duration time) {
        Button close =
                Widgets.primary(shell.words(Message.class).get("stopped.close"), Material2RoundAL.CLOSE, shell::close);
        shell.show(Screen.of(
                Widgets.named("stopped", of(title, why, Widgets.row(Widgets.named("close", close)))), shell::close));
        shell.every(time, shell::close);
        shell.open();
    }
}
