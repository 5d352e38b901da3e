package app.carded.ui.lane;

import app.carded.age.Category;
import app.carded.check.Order;
import app.carded.check.Sale;
import app.carded.input.Text;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Tone;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Between customers: the goods, today's date, and whatever would stop a check or needs the manager. */
final class IdleScreen implements Screen {
    private final Lane lane;
    private final Shell shell;
    private final Parts parts;
    private final Words words;
    private final BorderPane view = Widgets.named("idle", new BorderPane());

    IdleScreen(Lane lane, Shell shell, Parts parts) {
        this.lane = lane;
        this.shell = shell;
        this.parts = parts;
        this.words = parts.words();
        VBox body = Widgets.with(new VBox(), "idle-body");
        body.setMinSize(0, 0);
        obstacle().ifPresent(body.getChildren()::add);
        body.getChildren().addAll(prompt(), GoodsGrid.of(parts, this::cell));
        warnings().ifPresent(body.getChildren()::add);
        view.setTop(header());
        view.setCenter(body);
        view.setAccessibleText(words.get("idle.prompt"));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public boolean yields() {
        return true;
    }

    /** A digit is the goods in that place; with Shift, in person. */
    @Override
    public void key(KeyEvent pressed) {
        List<Category> categories = parts.overview().rules().categories();
        int place = Parts.digit(pressed);
        if (place >= 1 && place <= categories.size()) {
            Order order = order(categories.get(place - 1));
            if (pressed.isShiftDown()) {
                lane.startInPerson(order);
            } else {
                lane.start(order);
            }
        }
    }

    private Node header() {
        VBox sign = new VBox(
                Widgets.named("shop", Parts.line(parts.overview().store().name(), "heading")),
                Widgets.named("today", Parts.line(parts.today(), "muted", "small")));
        sign.setAlignment(Pos.CENTER_LEFT);
        sign.setMinWidth(0);
        HBox header = Widgets.with(Widgets.row(parts.mark(44), sign, Widgets.spacer()), "bar", "shop-bar");
        header.setMinWidth(0);
        header.getChildren().addAll(lane.idleControls());
        lane.managerDoor()
                .map(door -> Widgets.quiet(words.get("manager"), Material2RoundAL.LOCK, door))
                .ifPresent(button -> header.getChildren().add(Parts.whole(Widgets.named("manager", button))));
        return header;
    }

    private Node prompt() {
        HBox prompt = Widgets.row(Parts.line(words.get("idle.prompt"), "title"), Widgets.spacer());
        if (parts.overview().rules().categories().size() > 1) {
            Button basket = Widgets.secondary(
                    words.get("basket"),
                    Material2RoundMZ.SHOPPING_BASKET,
                    () -> shell.show(GoodsScreens.basket(lane, shell, parts)));
            prompt.getChildren().add(Parts.whole(Widgets.named("basket", basket)));
        }
        return prompt;
    }

    private Node cell(Category category) {
        Button tile = GoodsGrid.dress(Widgets.button("", () -> lane.start(order(category))), parts, category);
        VBox.setVgrow(tile, Priority.ALWAYS);
        VBox cell = Widgets.column(tile);
        lane.inPersonButton(() -> lane.startInPerson(order(category))).ifPresent(button -> {
            button.setId("in-person-" + category.id());
            button.setAccessibleText(button.getText() + ": " + parts.name(category));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setDisable(parts.overview().offSale().contains(category.id()));
            cell.getChildren().add(button);
        });
        return cell;
    }

    private Optional<Node> obstacle() {
        String headline = words.get(parts.overview().canRecord() ? "cannot.phones" : "cannot.title");
        return parts.overview().obstacles().stream()
                .findFirst()
                .map(obstacle -> Widgets.named(
                        "obstacle", Widgets.banner(Tone.BAD, headline + ". " + words.get("obstacle", obstacle))));
    }

    /** One line here, so that the goods keep their room; a tap shows them all in full. */
    private Optional<Node> warnings() {
        List<String> warnings = parts.overview().warnings();
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        String text = words.get("warnings.first", warnings.size(), Text.printable(warnings.get(0)));
        Button line = Widgets.quiet(text, Material2RoundMZ.WARNING, this::showWarnings);
        line.setMaxWidth(Double.MAX_VALUE);
        return Optional.of(Widgets.named("warnings", Widgets.with(line, "warnings")));
    }

    private void showWarnings() {
        VBox list = Widgets.column();
        parts.overview()
                .warnings()
                .forEach(warning -> list.getChildren().add(Widgets.banner(Tone.WARNING, Text.printable(warning))));
        Node page = Widgets.page(words.get("warnings.title"), shell.backButton(shell::home), GoodsGrid.scrolling(list));
        shell.show(Screen.of(page, shell::home));
    }

    private static Order order(Category category) {
        return Order.of(Sale.of(category.id()));
    }
}
