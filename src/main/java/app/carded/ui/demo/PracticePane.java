package app.carded.ui.demo;

import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.check.Sale;
import app.carded.practice.Practice;
import app.carded.practice.QrPixels;
import app.carded.practice.Scenario;
import app.carded.ui.Shell;
import app.carded.ui.Ticker;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import app.carded.ui.lane.Lane;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** A customer's phone, beside the kiosk. It learns of a check only from the pixels of its QR. */
public final class PracticePane {
    public static final double WIDTH = 304;

    /** Long enough for a person to see that there was a QR. */
    private static final Duration AIMING = Duration.ofMillis(600);

    private final Shell shell;
    private final Lane lane;
    private final Practice practice;
    private final Sale sale;
    private final VBox wallet = Widgets.with(new VBox(), "wallet");
    private final VBox customers = Widgets.with(new VBox(), "customers");
    private final VBox content = Widgets.with(new VBox(wallet), "practice-content");
    private Locale language;
    private @Nullable Ticker aiming;

    /** {@code sale} is for a customer who is clicked while no check is open. */
    public PracticePane(Shell shell, Lane lane, Practice practice, Sale sale) {
        this.shell = shell;
        this.lane = lane;
        this.practice = practice;
        this.sale = sale;
        this.language = shell.language();
        ScrollPane scroll = Widgets.named("practice", Widgets.with(new ScrollPane(content), "practice"));
        scroll.setFitToWidth(true);
        shell.markAsPractice(scroll, WIDTH);
        draw();
        shell.onScreenChange(() -> {
            if (!language.equals(shell.language())) {
                language = shell.language();
                draw();
            }
        });
    }

    /** Puts more practice controls under the wallet. */
    public void add(Node controls) {
        content.getChildren().add(controls);
    }

    private void draw() {
        Words words = shell.words(PracticePane.class);
        Map<String, List<Scenario>> byKind = practice.scenarios().stream()
                .collect(Collectors.groupingBy(
                        scenario -> scenario.kind().in(language), LinkedHashMap::new, Collectors.toList()));
        ComboBox<String> kinds = Widgets.named("credential", new ComboBox<>());
        kinds.getItems().addAll(byKind.keySet());
        kinds.setMaxWidth(Double.MAX_VALUE);
        kinds.setVisibleRowCount(byKind.size());
        kinds.setAccessibleText(words.get("credential"));
        kinds.valueProperty()
                .addListener((property, was, kind) -> customers
                        .getChildren()
                        .setAll(byKind.getOrDefault(kind, List.of()).stream()
                                .map(this::customer)
                                .toList()));
        kinds.getSelectionModel().selectFirst();
        Label title = Widgets.label(words.get("title"), "strong", "on-night");
        title.setGraphic(Widgets.icon(Material2RoundMZ.SMARTPHONE));
        wallet.getChildren().setAll(title, Widgets.label(words.get("hint"), "small", "hint"), kinds, customers);
    }

    private Button customer(Scenario scenario) {
        Ikon icon = scenario.expected() == Outcome.PASS ? Material2RoundMZ.PERSON : Material2RoundMZ.PERSON_OUTLINE;
        Button button = Widgets.secondary(scenario.label().in(language), icon, () -> walkUp(scenario));
        button.setMaxWidth(Double.MAX_VALUE);
        return Widgets.named("customer-" + scenario.id(), Widgets.with(button, "customer"));
    }

    /** A customer comes to the counter and answers the open check, or a new one. */
    public void walkUp(Scenario scenario) {
        if (lane.current().isEmpty() && shell.screen().yields()) {
            lane.start(Order.of(sale), () -> aim(scenario));
        } else {
            aim(scenario);
        }
    }

    private void aim(Scenario scenario) {
        stopAiming();
        lane.turnTo(scenario.link())
                .ifPresentOrElse(
                        qr -> aiming = shell.every(AIMING, () -> scan(scenario, qr)),
                        () -> shell.tell(shell.words(PracticePane.class).get("no-code")));
    }

    /** The customer's phone reads a QR that is on the screen, and does what it asks. */
    public void scan(Scenario scenario, Node qr) {
        stopAiming();
        if (qr.getScene() != null) {
            QrPixels pixels = photograph(qr);
            shell.work().run(() -> practice.play(scenario, pixels));
        }
    }

    private void stopAiming() {
        if (aiming != null) {
            aiming.stop();
        }
    }

    /** At the size at which the window shows it. */
    private static QrPixels photograph(Node qr) {
        SnapshotParameters asShown = new SnapshotParameters();
        asShown.setTransform(qr.getParent().getLocalToSceneTransform());
        WritableImage image = qr.snapshot(asShown, null);
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return new QrPixels(width, height, argb);
    }
}
