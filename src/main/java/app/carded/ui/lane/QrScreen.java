package app.carded.ui.lane;

import static java.util.Objects.requireNonNull;

import app.carded.check.Order;
import app.carded.ui.QrCode;
import app.carded.ui.QrView;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** An open check. The QR has the window's whole height, because the longest link needs it. */
final class QrScreen implements Screen {
    private static final double SIDE_WIDTH = 424;
    private static final Duration STEP = Duration.ofMillis(500);

    private final Lane lane;
    private final Shell shell;
    private final Parts parts;
    private final Words words;
    private final Order order;
    private final Map<String, String> links;
    private final Map<String, ToggleButton> tabs = new LinkedHashMap<>();
    private final ObjectProperty<QrCode> code = new SimpleObjectProperty<>();
    private final StringProperty instruction = new SimpleStringProperty();
    private final RunDown time;
    private final QrView qr;
    private final Node view;

    /** {@code links} is not empty. */
    QrScreen(Lane lane, Shell shell, Parts parts, Order order, Map<String, String> links, RunDown time) {
        this.lane = lane;
        this.shell = shell;
        this.parts = parts;
        this.words = parts.words();
        this.order = order;
        this.links = links;
        this.time = time;
        Node tabGrid = tabs();
        select(tabs.keySet().iterator().next());
        qr = Widgets.named("qr", qrView());
        view = layOut(qr, sale(), instruction(), tabGrid, Widgets.spacer(), countdown(), actions());
        view.accessibleTextProperty().bind(instruction);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Optional<Node> forCustomer() {
        Node sign =
                Widgets.row(parts.mark(44), Parts.line(parts.overview().store().name(), "heading"));
        return Optional.of(layOut(
                qrView(),
                sign,
                Widgets.spacer(),
                instruction(),
                Widgets.label(words.get("qr.privacy"), "muted"),
                Widgets.spacer(),
                countdown()));
    }

    @Override
    public void shown() {
        // The kiosk's own timer closes the check, and the lane hears of it.
        time.start(shell, STEP, () -> {});
    }

    @Override
    public void left() {
        time.stop();
    }

    @Override
    public void escape() {
        lane.cancel();
    }

    @Override
    public void key(KeyEvent pressed) {
        int place = Parts.digit(pressed);
        if (place >= 1 && place <= tabs.size()) {
            select(List.copyOf(tabs.keySet()).get(place - 1));
        }
    }

    /** False where this check has no such link. */
    boolean select(String profile) {
        ToggleButton tab = tabs.get(profile);
        if (tab == null) {
            return false;
        }
        tabs.values().forEach(other -> other.setSelected(other.equals(tab)));
        code.set(QrCode.of(requireNonNull(links.get(profile))));
        instruction.set(words.get("scan." + profile));
        return true;
    }

    Node qr() {
        return qr;
    }

    private QrView qrView() {
        QrView picture = new QrView(code.get(), words.get("qr.description"));
        code.addListener((property, was, next) -> picture.setCode(next));
        return picture;
    }

    private static Node layOut(QrView picture, Node... beside) {
        VBox side = Widgets.with(new VBox(beside), "qr-side");
        side.setMinSize(SIDE_WIDTH, 0);
        side.setPrefWidth(SIDE_WIDTH);
        HBox.setHgrow(picture, Priority.ALWAYS);
        return new HBox(picture, side);
    }

    private Node sale() {
        HBox goods = Widgets.row(Parts.line(parts.goods(order.sale()), "strong", "goods-name"));
        goods.getChildren().addAll(Widgets.spacer(), lane.waitingButton());
        VBox sale = Widgets.with(new VBox(goods), "sale");
        parts.reference(order).ifPresent(sale.getChildren()::add);
        return sale;
    }

    private Node instruction() {
        Label line = Widgets.named("instruction", Widgets.label("", "instruction"));
        line.textProperty().bind(instruction);
        return line;
    }

    private Node tabs() {
        String first = parts.overview().firstWallet();
        links.keySet().stream()
                .sorted(Comparator.comparing(profile -> !profile.equals(first)))
                .forEach(profile -> tabs.put(profile, tab(profile)));
        GridPane grid = Widgets.with(new GridPane(), "tabs");
        int place = 0;
        for (ToggleButton tab : tabs.values()) {
            boolean aloneInItsRow = place % 2 == 0 && place == tabs.size() - 1;
            grid.add(tab, place % 2, place / 2, aloneInItsRow ? 2 : 1, 1);
            place++;
        }
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        grid.getColumnConstraints().addAll(half, half);
        return grid;
    }

    private ToggleButton tab(String profile) {
        ToggleButton tab = Widgets.with(new ToggleButton(words.get("wallet." + profile)), "big", "wallet");
        tab.setOnAction(tapped -> select(profile));
        tab.setWrapText(true);
        tab.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return Widgets.named("wallet-" + profile, tab);
    }

    private Node countdown() {
        return Widgets.named("countdown", time.view(seconds -> words.get("qr.time", seconds / 60, seconds % 60)));
    }

    private Node actions() {
        HBox actions = Widgets.with(Widgets.row(), "qr-actions");
        lane.inPersonButton(lane::continueInPerson).ifPresent(actions.getChildren()::add);
        actions.getChildren().add(lane.cancelButton());
        for (Node button : actions.getChildren()) {
            ((Region) button).setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
        }
        return actions;
    }
}
