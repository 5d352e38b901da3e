package app.carded.ui.lane;

import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/**
 * How a check ended. It names the sale and the second, and visibly runs down, so that nobody takes it for the next
 * customer's.
 */
final class EndScreen implements Screen {
    private static final Duration STEP = Duration.ofMillis(100);

    private final Shell shell;
    private final Parts parts;
    private final Words words;
    private final Ending ending;
    private final RunDown time;
    private final Node view;

    record Ending(Order order, Outcome outcome, Instant moment) {}

    EndScreen(Shell shell, Parts parts, Ending ending, RunDown time, List<Node> actions) {
        this.shell = shell;
        this.parts = parts;
        this.words = parts.words();
        this.ending = ending;
        this.time = time;
        HBox footer = Widgets.with(Widgets.row(countdown()), "end-footer");
        footer.getChildren().addAll(actions);
        Button next = Widgets.primary(words.get("end.next"), Material2RoundAL.ARROW_FORWARD, shell::home);
        footer.getChildren().add(Widgets.named("next", next));
        footer.getChildren().stream().skip(1).forEach(button -> ((Region) button).setMinWidth(Region.USE_PREF_SIZE));
        view = Widgets.named(ending.outcome().code(), layOut("advice", footer));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Optional<Node> forCustomer() {
        return Optional.of(layOut("customer", Widgets.with(Widgets.row(countdown()), "end-footer")));
    }

    @Override
    public void shown() {
        time.start(shell, STEP, shell::home);
    }

    @Override
    public void left() {
        time.stop();
    }

    @Override
    public void escape() {
        shell.home();
    }

    @Override
    public void key(KeyEvent pressed) {
        if (pressed.getCode() == KeyCode.ENTER && pressed.getTarget().equals(view)) {
            shell.home();
        }
    }

    @Override
    public boolean yields() {
        return true;
    }

    private Node layOut(String audience, Node footer) {
        Outcome outcome = ending.outcome();
        String word = words.get("word", outcome);
        String line = words.get(audience, outcome);
        VBox middle = Widgets.with(
                new VBox(
                        Widgets.with(new StackPane(Widgets.icon(icon(outcome))), "emblem"),
                        Parts.line(word, "word"),
                        Widgets.label(line, "advice", "centred")),
                "end-middle");
        middle.setMinSize(0, 0);
        BorderPane screen = Widgets.with(new BorderPane(middle, header(), null, footer, null), "end", outcome.code());
        screen.setAccessibleRole(AccessibleRole.TEXT);
        screen.setAccessibleText(word + ". " + line);
        return screen;
    }

    private Node header() {
        HBox header =
                Widgets.with(Widgets.row(Parts.line(parts.goods(ending.order().sale()), "heading")), "end-header");
        parts.reference(ending.order()).ifPresent(header.getChildren()::add);
        Label second = Widgets.named("ended", Parts.line(parts.time(ending.moment()), "heading"));
        second.setMinWidth(Region.USE_PREF_SIZE);
        header.getChildren().addAll(Widgets.spacer(), second);
        header.setMinWidth(0);
        return header;
    }

    private Node countdown() {
        Node countdown = time.view(seconds -> words.get("end.time", seconds));
        HBox.setHgrow(countdown, Priority.ALWAYS);
        return countdown;
    }

    private static Ikon icon(Outcome outcome) {
        return switch (outcome) {
            case PASS -> Material2RoundAL.CHECK;
            case FAIL -> Material2RoundAL.CLOSE;
            case EXPIRED -> Material2RoundAL.HOURGLASS_BOTTOM;
            case CANCELLED, PENDING -> Material2RoundMZ.REMOVE;
        };
    }
}
