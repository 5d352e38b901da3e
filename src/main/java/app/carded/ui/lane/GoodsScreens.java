package app.carded.ui.lane;

import app.carded.age.Category;
import app.carded.check.Order;
import app.carded.check.Sale;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Asks what is being sold, where one tap on the idle screen has not said it. */
final class GoodsScreens {
    private GoodsScreens() {}

    /** Several kinds of goods at once, for a wallet or in person. */
    static Screen basket(Lane lane, Shell shell, Parts parts) {
        ObservableList<String> chosen = FXCollections.observableArrayList();
        List<Button> actions = new ArrayList<>();
        lane.inPersonButton(() -> lane.startInPerson(order(chosen))).ifPresent(actions::add);
        actions.add(Widgets.named(
                "show-code",
                Widgets.primary(
                        parts.words().get("basket.show"), Material2RoundMZ.QR_CODE, () -> lane.start(order(chosen)))));
        return several(shell, parts, chosen, actions);
    }

    /** One tap for one kind of goods, with a way on to several. */
    static Screen choice(Shell shell, Parts parts, Consumer<Order> then) {
        Words words = parts.words();
        Node grid = GoodsGrid.of(
                parts,
                category -> GoodsGrid.dress(
                        Widgets.button("", () -> then.accept(order(List.of(category.id())))), parts, category));
        Button basket = Widgets.secondary(words.get("basket"), Material2RoundMZ.SHOPPING_BASKET, () -> {
            ObservableList<String> chosen = FXCollections.observableArrayList();
            Button go =
                    Widgets.primary(words.get("basket.go"), Material2RoundAL.CHECK, () -> then.accept(order(chosen)));
            shell.show(several(shell, parts, chosen, List.of(Widgets.named("continue", go))));
        });
        Node page = Widgets.page(
                words.get("idle.prompt"), shell.backButton(shell::home), grid, Widgets.named("basket", basket));
        return Screen.of(Widgets.named("goods", page), shell::home);
    }

    private static Screen several(Shell shell, Parts parts, ObservableList<String> chosen, List<Button> actions) {
        actions.forEach(action -> action.disableProperty().bind(Bindings.isEmpty(chosen)));
        VBox content = Widgets.column(
                Widgets.label(parts.words().get("basket.hint"), "muted"),
                GoodsGrid.of(parts, category -> toggle(parts, category, chosen)));
        Node page = Widgets.page(
                parts.words().get("basket"), shell.backButton(shell::home), content, actions.toArray(Node[]::new));
        return Screen.of(Widgets.named("mixed-basket", page), shell::home);
    }

    private static Node toggle(Parts parts, Category category, List<String> chosen) {
        ToggleButton toggle = GoodsGrid.dress(new ToggleButton(), parts, category);
        toggle.selectedProperty().addListener((property, was, selected) -> {
            if (selected) {
                chosen.add(category.id());
            } else {
                chosen.remove(category.id());
            }
        });
        // A tick as well as a colour.
        FontIcon tick = Widgets.with(Widgets.icon(Material2RoundAL.CHECK_CIRCLE), "tick");
        tick.visibleProperty().bind(toggle.selectedProperty());
        tick.setMouseTransparent(true);
        StackPane.setAlignment(tick, Pos.TOP_RIGHT);
        StackPane.setMargin(tick, new Insets(16));
        return new StackPane(toggle, tick);
    }

    /** Sorted, so that the journal has one name for one basket. */
    private static Order order(List<String> categories) {
        return Order.of(new Sale(categories.stream().sorted().toList(), Optional.empty()));
    }
}
