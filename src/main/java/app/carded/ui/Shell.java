package app.carded.ui;

import app.carded.input.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** The window. It shows one screen at a time, and is used on the JavaFX thread alone. */
public final class Shell {
    private static final Duration NOTICE_TIME = Duration.ofSeconds(8);
    private static final double RIBBON_HEIGHT = 28;

    private final Stage stage;
    private final StackPane slot = new StackPane();
    private final VBox overlay = new VBox();
    private final BorderPane frame = new BorderPane(new StackPane(slot, overlay));
    private final Zoom zoom = new Zoom(frame);
    private final Scene scene = Theme.scene(zoom);
    private final Work work = new Work(refusal -> tell(refusal.sentence()));
    private final ScheduledThreadPoolExecutor timer = timer();
    private final KioskMode kioskMode;
    private final List<Runnable> closing = new ArrayList<>();
    private final List<Runnable> screenWatchers = new ArrayList<>();
    private Screen screen = Screen.of(new Region());
    private Runnable home = () -> {};
    private Runnable clearNotice = () -> {};
    private Locale language = Locale.ENGLISH;
    private Optional<BiConsumer<Shell, Runnable>> meanwhile = Optional.empty();
    private boolean closed;

    public Shell(Stage stage) {
        this.stage = stage;
        this.kioskMode = new KioskMode(stage, this::close);
        frame.getStyleClass().add("frame");
        slot.setMinSize(0, 0);
        overlay.getStyleClass().add("overlay");
        overlay.setPickOnBounds(false);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        stage.setScene(scene);
        stage.setTitle("Carded");
    }

    /** Puts the window on the desktop, at its design size or as much of it as the monitor has. */
    public void open() {
        if (!stage.isShowing()) {
            stage.getIcons().add(new Image(Theme.resource(Shell.class, "icon.png")));
            Monitors.show(stage, zoom.getPrefWidth(), zoom.getPrefHeight());
        }
    }

    public void show(Screen next) {
        Screen previous = screen;
        screen = next;
        previous.left();
        slot.getChildren().setAll(next.view());
        // The screen itself takes the focus, so that a stray Enter presses nothing and Tab starts at its top.
        next.view().requestFocus();
        next.shown();
        screenWatchers.forEach(Runnable::run);
    }

    public boolean isShowing(Screen candidate) {
        return screen.equals(candidate);
    }

    /** The same, where a screen that only waits, such as the idle one, may have been drawn anew meanwhile. */
    public boolean isStillAt(Screen before) {
        return isShowing(before) || (before.yields() && before.getClass().equals(screen.getClass()));
    }

    public Screen screen() {
        return screen;
    }

    public void onScreenChange(Runnable watcher) {
        screenWatchers.add(watcher);
    }

    /** Back to the idle screen, or on to a check that is waiting. */
    public void home() {
        home.run();
    }

    public void setHome(Runnable goHome) {
        home = goHome;
    }

    public Words words(Class<?> flow) {
        return new Words(flow, language);
    }

    public Locale language() {
        return language;
    }

    /** Counts from the next screen. */
    public void setLanguage(Locale chosen) {
        language = chosen;
        if (isPractice()) {
            frame.setTop(practiceRibbon());
        }
    }

    public void setLargeText(boolean large) {
        Theme.setLargeText(frame, large);
    }

    public Button backButton(Runnable action) {
        return Widgets.named(
                "back", Widgets.quiet(words(Shell.class).get("back"), Material2RoundAL.ARROW_BACK, action));
    }

    public Work work() {
        return work;
    }

    /** Repeats a step until the ticker is stopped or the window closes. */
    public Ticker every(Duration period, Runnable step) {
        return new Ticker(timer, period, step);
    }

    /** Shows a sentence over the screen for a few seconds, or until it is tapped. */
    public void tell(String sentence) {
        clearNotice.run();
        Label notice = Widgets.named("notice", Widgets.label(Text.printable(sentence), "notice"));
        Ticker expiry = every(NOTICE_TIME, () -> clearNotice.run());
        clearNotice = () -> {
            expiry.stop();
            overlay.getChildren().remove(notice);
        };
        notice.setOnMouseClicked(tap -> clearNotice.run());
        overlay.getChildren().add(notice);
    }

    /** Keeps a node over whichever screen is showing. It hides itself when it has nothing to say. */
    public void floatOver(Node node) {
        node.managedProperty().bind(node.visibleProperty());
        overlay.getChildren().add(0, node);
    }

    /** Marks every screen as practice, and puts a pane beside them. */
    public void markAsPractice(Region pane, double paneWidth) {
        frame.setTop(practiceRibbon());
        frame.setRight(pane);
        pane.setMinSize(paneWidth, 0);
        pane.setPrefWidth(paneWidth);
        zoom.extend(paneWidth, RIBBON_HEIGHT);
    }

    public boolean isPractice() {
        return frame.getTop() != null;
    }

    public Node practiceRibbon() {
        Label ribbon = Widgets.named(
                "practice-ribbon", Widgets.label(words(Shell.class).get("practice"), "ribbon"));
        ribbon.setMaxWidth(Double.MAX_VALUE);
        ribbon.setMinHeight(RIBBON_HEIGHT);
        return ribbon;
    }

    /** Follows the setting. Once a manager has left kiosk mode, it stays left until the setting or the launch is new. */
    public void setKioskMode(boolean wanted) {
        kioskMode.follow(wanted);
    }

    /** The guard is given what to do once a manager has signed in. */
    public void guardLeaving(Consumer<Runnable> guard) {
        kioskMode.guard(guard);
    }

    /** For a screen that is behind a manager's sign-in already. */
    public void leaveKioskMode() {
        kioskMode.leave();
    }

    public boolean isInKioskMode() {
        return kioskMode.isOn();
    }

    public Stage stage() {
        return stage;
    }

    public Scene scene() {
        return scene;
    }

    /** These run when the window closes, the last one first. */
    public void onClose(Runnable step) {
        closing.add(0, step);
    }

    /**
     * Closes the window so that the kiosk can stop. {@code step} is then given a new window, and what to run for the
     * kiosk to open in it again.
     */
    public void reopen(BiConsumer<Shell, Runnable> step) {
        meanwhile = Optional.of(step);
        close();
    }

    public Optional<BiConsumer<Shell, Runnable>> meanwhile() {
        return meanwhile;
    }

    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        screen.left();
        work.stop();
        timer.shutdownNow();
        kioskMode.leave();
        stage.hide();
        closing.forEach(Runnable::run);
    }

    private void pressed(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            screen.escape();
        } else {
            screen.key(key);
        }
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(
                1,
                task -> {
                    Thread daemon = new Thread(task, "window timer");
                    daemon.setDaemon(true);
                    return daemon;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        timer.setRemoveOnCancelPolicy(true);
        return timer;
    }
}
