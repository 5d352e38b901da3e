package app.carded.ui.manager;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.danger;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.primary;
import static app.carded.ui.Widgets.quiet;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.secondary;
import static app.carded.ui.Widgets.spacer;
import static app.carded.ui.Widgets.styled;
import static app.carded.ui.Widgets.with;

import app.carded.input.Text;
import app.carded.ui.Shell;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** The frame of the manager's screens and the set-up: a rail, a page, a sheet over both, and the work that they start. */
public final class Workspace {
    private final Shell shell;
    private final FileDialog files;
    private final BorderPane frame = new BorderPane();
    private final VBox pageMessage = new VBox();
    private final StackPane layers = new StackPane(frame);
    private final TouchKeys keys = new TouchKeys(layers, this::words);
    private final VBox view = styled(with(new VBox(layers, keys.view()), "workspace"), Workspace.class);
    private VBox message = pageMessage;
    private Runnable guard = () -> {};
    private boolean busy;

    public Workspace(Shell shell, FileDialog files) {
        this.shell = shell;
        this.files = files;
        view.setMinSize(0, 0);
        frame.setMinSize(0, 0);
        layers.setMinSize(0, 0);
        VBox.setVgrow(layers, Priority.ALWAYS);
    }

    public Node view() {
        return view;
    }

    public Shell shell() {
        return shell;
    }

    public Words words() {
        return shell.words(Workspace.class);
    }

    FileDialog files() {
        return files;
    }

    /** Runs before each job, on its thread, and refuses it where nobody may act any more. */
    void guard(Runnable check) {
        guard = check;
    }

    public void rail(List<Node> entries) {
        VBox rail = with(new VBox(), "rail");
        rail.getChildren().setAll(entries);
        frame.setLeft(rail);
    }

    public void page(Node header, Node body) {
        closeSheet();
        pageMessage.getChildren().clear();
        StackPane room = new StackPane(body);
        room.setMinSize(0, 0);
        VBox.setVgrow(room, Priority.ALWAYS);
        VBox page = with(column(header, whenFilled(pageMessage), room), "leaf");
        page.setMinSize(0, 0);
        frame.setCenter(page);
    }

    /** Asks something over the page, which cannot be used meanwhile. */
    public void sheet(String title, Node body, Button... actions) {
        closeSheet();
        message = whenFilled(new VBox());
        HBox buttons = row(
                spacer(),
                named(
                        "sheet-close",
                        quiet(
                                words().get(actions.length == 0 ? "close" : "cancel"),
                                Material2RoundAL.CLOSE,
                                this::closeSheet)));
        buttons.getChildren().addAll(actions);
        VBox.setVgrow(body, Priority.ALWAYS);
        VBox sheet = with(card(label(title, "heading"), message, body, buttons), "question");
        StackPane.setMargin(sheet, new Insets(16));
        sheet.setMinHeight(0);
        sheet.setMaxHeight(Region.USE_PREF_SIZE);
        sheet.setAccessibleRole(AccessibleRole.DIALOG);
        sheet.setAccessibleText(title);
        frame.setDisable(true);
        layers.getChildren().add(named("sheet", new StackPane(with(new Region(), "veil"), sheet)));
        view.applyCss();
        Objects.requireNonNullElse(body.lookup(".text-input"), sheet).requestFocus();
    }

    /** Asks before something that is hard to undo. The words are at {@code key} and {@code key.why}. */
    void confirm(String key, String subject, Runnable action) {
        sheet(
                words().get(key),
                label(Text.printable(words().get(key + ".why", subject))),
                named("confirm", danger(words().get(key), Material2RoundAL.CHECK, action)));
    }

    /** False where there was none. */
    public boolean closeSheet() {
        keys.hide();
        message = pageMessage;
        frame.setDisable(false);
        boolean wasOpen = layers.getChildren().removeIf(node -> "sheet".equals(node.getId()));
        if (wasOpen) {
            view.requestFocus();
        }
        return wasOpen;
    }

    public void say(Tone tone, String sentence) {
        HBox said = named(tone == Tone.BAD ? "problem" : "said", banner(tone, Text.printable(sentence)));
        said.setAccessibleRole(AccessibleRole.TEXT);
        said.setAccessibleText(sentence);
        message.getChildren().setAll(said);
        // A screen reader speaks what takes the focus.
        said.requestFocus();
    }

    /** Runs one job at a time off the window's thread. A refusal is shown where the job was started. */
    public <T> void run(Supplier<T> job, Consumer<T> then) {
        if (busy) {
            return;
        }
        busy = true;
        progress(ProgressBar.INDETERMINATE_PROGRESS, words().get("working"));
        view.setDisable(true);
        Runnable finish = () -> {
            busy = false;
            view.setDisable(false);
            view.requestFocus();
            message.getChildren().clear();
        };
        shell.work()
                .run(
                        () -> {
                            guard.run();
                            return job.get();
                        },
                        result -> {
                            finish.run();
                            then.accept(result);
                        },
                        refusal -> {
                            finish.run();
                            say(Tone.BAD, refusal.sentence());
                        });
    }

    public boolean isBusy() {
        return busy;
    }

    void progress(double share, String text) {
        ProgressBar bar = new ProgressBar(share);
        bar.setAccessibleText(text);
        bar.setMinWidth(160);
        message.getChildren().setAll(named("working", with(row(bar, label(Text.printable(text))), "banner")));
    }

    /** A place that fills once its content has been read off the window's thread. */
    public <T> Node load(Supplier<T> read, Function<T, Node> show) {
        StackPane place = new StackPane(named("loading", label(words().get("working"), "muted")));
        place.setMinSize(0, 0);
        VBox.setVgrow(place, Priority.ALWAYS);
        shell.work()
                .run(
                        read,
                        result -> place.getChildren().setAll(show.apply(result)),
                        refusal -> place.getChildren()
                                .setAll(Form.scroll(
                                        named("problem", banner(Tone.BAD, Text.printable(refusal.sentence()))))));
        return place;
    }

    /** A button that takes its id and its words from one key. */
    public Button action(String key, Ikon icon, Runnable action) {
        return named(Form.id(key), secondary(words().get(key), icon, action));
    }

    public Button mainAction(String key, Ikon icon, Runnable action) {
        return named(Form.id(key), primary(words().get(key), icon, action));
    }

    /** Content that takes the room, over buttons that wrap where the words are long. */
    public static VBox over(Node content, Node... actions) {
        VBox.setVgrow(content, Priority.ALWAYS);
        VBox whole = column(content, with(new FlowPane(actions), "actions"));
        whole.setMinSize(0, 0);
        return whole;
    }

    private static VBox whenFilled(VBox box) {
        box.managedProperty().bind(Bindings.isNotEmpty(box.getChildren()));
        box.setMinHeight(Region.USE_PREF_SIZE);
        return box;
    }
}
