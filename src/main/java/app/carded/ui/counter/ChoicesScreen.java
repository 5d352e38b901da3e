package app.carded.ui.counter;

import static app.carded.ui.Widgets.button;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.page;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.spacer;
import static app.carded.ui.Widgets.styled;
import static app.carded.ui.Widgets.with;

import app.carded.age.Requirement;
import app.carded.counter.DateOrder;
import app.carded.counter.Ground;
import app.carded.evidence.Terms;
import app.carded.scanner.Camera;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Words;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** Everything that a cashier can decide, on one screen, so that each takes a single tap. */
final class ChoicesScreen implements Screen {
    private final Words words;
    private final Visit visit;
    private final VBox estimates;
    private final DateCard date;
    private final CameraCard camera;
    private final BorderPane view;

    ChoicesScreen(Shell shell, Visit visit, Camera device, Terms terms, DateOrder order) {
        this.words = shell.words(ChoicesScreen.class);
        this.visit = visit;
        Requirement rule = terms.requirement();
        estimates = EstimateCard.of(words, terms, visit::estimate);
        date = new DateCard(shell, order, rule.today(), visit::typed);
        camera = new CameraCard(shell, device, visit::scanned);
        HBox ways = row(estimates, date.view(), camera.view());
        for (VBox way : List.of(estimates, date.view(), camera.view())) {
            way.setMinWidth(0);
            way.setPrefWidth(0);
            HBox.setHgrow(way, Priority.ALWAYS);
        }
        VBox.setVgrow(ways, Priority.ALWAYS);
        view = page(words.get("in-person"), shell.backButton(visit::back), column(ways, refusals()));
        String latest = DateTimeFormatter.ofPattern(words.get("in-person.date"), words.language())
                .format(rule.latestBirthDate());
        ((HBox) view.getTop()).getChildren().addAll(spacer(), label(words.get("in-person.rule", latest), "rule"));
        StrayTaps.ignoredBy(styled(named("choices", with(view, "choices")), getClass()));
    }

    /** A second, older guess must not stand in for the proof, so the estimates go. */
    void askForProof() {
        VBox notice = column(
                icon(Material2RoundAL.CREDIT_CARD),
                label(words.get("proof"), "title", "centred"),
                label(words.get("proof.how"), "centred"));
        VBox.setVgrow(notice, Priority.ALWAYS);
        estimates.getChildren().setAll(named("ask-for-proof", with(notice, "centred")));
        estimates.getStyleClass().add("proof");
        view.requestFocus();
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void left() {
        camera.stop();
        date.clear();
    }

    @Override
    public void escape() {
        visit.back();
    }

    void startCamera() {
        camera.start();
    }

    Visit visit() {
        return visit;
    }

    private HBox refusals() {
        Label heading = with(new Label(words.get("refuse")), "strong");
        heading.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = with(row(heading), "refusals");
        for (Ground ground : Ground.values()) {
            Button button = button(words.get("ground", ground), () -> visit.refuse(ground), "big", "refusing");
            button.setAccessibleText(words.get("refuse") + " " + button.getText());
            button.setWrapText(true);
            button.setPrefWidth(0);
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
            row.getChildren()
                    .add(named(
                            "refuse-" + ground.name().toLowerCase(Locale.ROOT).replace('_', '-'), button));
        }
        return row;
    }
}
