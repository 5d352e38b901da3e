package app.carded.ui.lane;

import app.carded.ui.Shell;
import app.carded.ui.Theme;
import app.carded.ui.Widgets;
import app.carded.ui.Zoom;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.jspecify.annotations.Nullable;

/** A second monitor that faces the customer. It shows the QR and the verdict, and none of the staff's screens. */
final class CustomerDisplay {
    private final Shell shell;
    private final Supplier<Parts> parts;
    private @Nullable Stage stage;
    private Optional<Rectangle2D> place = Optional.empty();
    private BorderPane frame = new BorderPane();

    CustomerDisplay(Shell shell, Supplier<Parts> parts) {
        this.shell = shell;
        this.parts = parts;
        shell.onScreenChange(this::draw);
        shell.onClose(() -> moveTo(Optional.empty()));
    }

    /** Opens, moves or closes it. */
    void moveTo(Optional<Rectangle2D> monitor) {
        if (monitor.equals(place)) {
            return;
        }
        place = monitor;
        if (stage != null) {
            stage.hide();
            stage = null;
        }
        monitor.ifPresent(this::open);
    }

    private void open(Rectangle2D monitor) {
        frame = Widgets.named("customer-display", Widgets.with(new BorderPane(), "frame"));
        // Whatever a customer touches there, nothing happens.
        frame.setMouseTransparent(true);
        Stage opened = new Stage(StageStyle.UNDECORATED);
        opened.setTitle(parts.get().words().get("customer.title"));
        opened.setScene(Theme.scene(new Zoom(frame)));
        opened.setWidth(monitor.getWidth());
        opened.setHeight(monitor.getHeight());
        opened.setX(monitor.getMinX());
        opened.setY(monitor.getMinY());
        opened.setOnCloseRequest(request -> request.consume());
        // The keyboard and the scanner belong to the cashier's window.
        opened.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                Platform.runLater(shell.stage()::requestFocus);
            }
        });
        stage = opened;
        draw();
        opened.show();
    }

    private void draw() {
        if (stage != null) {
            Theme.setLargeText(frame, parts.get().overview().window().largeText());
            frame.setTop(shell.isPractice() ? shell.practiceRibbon() : null);
            StackPane slot = new StackPane(shell.screen().forCustomer().orElseGet(this::welcome));
            slot.setMinSize(0, 0);
            frame.setCenter(slot);
        }
    }

    private Node welcome() {
        Parts shop = parts.get();
        return Widgets.named(
                "welcome",
                Widgets.with(
                        new VBox(
                                shop.mark(112),
                                Widgets.label(shop.overview().store().name(), "display", "centred"),
                                Widgets.label(shop.words().get("customer.welcome"), "heading", "muted", "centred")),
                        "welcome"));
    }
}
