package app.carded.ui.manager;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;

import app.carded.input.Text;
import app.carded.manage.backup.Restore;
import app.carded.ui.Screen;
import app.carded.ui.Ticker;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.nio.file.Path;
import java.time.Duration;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Restores a backup while no kiosk has the home: in the set-up, or after the manager has stopped the kiosk for it. */
public final class RestoreScreen implements Screen {
    private final Workspace space;
    private final Restore restore;
    private final String by;
    private final Runnable onRestored;
    private Runnable onLeave;
    private Runnable stopTimeout = () -> {};

    public RestoreScreen(Workspace space, Restore restore, String by, Runnable onBack, Runnable onRestored) {
        this.space = space;
        this.restore = restore;
        this.by = by;
        this.onLeave = onBack;
        this.onRestored = onRestored;
        Words words = space.words();
        Form form = new Form(words);
        form.note(label(words.get("restore.intro")));
        ObjectProperty<Path> file = form.file("restore.file", space.files());
        PasswordField passphrase = form.secret("restore.passphrase");
        space.page(
                label(words.get("restore"), "title"),
                Workspace.over(
                        form.view(),
                        space.shell().backButton(this::escape),
                        space.mainAction(
                                "restore.now",
                                Material2RoundMZ.RESTORE,
                                () -> restore(file.get(), passphrase.getText()))));
    }

    @Override
    public Node view() {
        return space.view();
    }

    @Override
    public void escape() {
        if (!space.isBusy()) {
            onLeave.run();
        }
    }

    /** Goes back by itself, for a kiosk that was stopped for a manager who has walked away. */
    void leaveAfter(Duration patience) {
        Ticker timeout = space.shell().every(patience, this::escape);
        stopTimeout = timeout::stop;
    }

    @Override
    public void left() {
        stopTimeout.run();
    }

    private void restore(@Nullable Path file, String passphrase) {
        if (file == null) {
            space.say(Tone.BAD, space.words().get("file.missing"));
            return;
        }
        space.run(() -> restore.from(file, passphrase, by), result -> {
            onLeave = onRestored;
            Form said = new Form(space.words());
            said.note(named("restored", banner(Tone.GOOD, space.words().get("restore.done"))));
            result.sentences().forEach(sentence -> said.note(label(Text.printable(sentence))));
            space.page(
                    label(space.words().get("restore"), "title"),
                    Workspace.over(
                            said.view(), space.mainAction("open-kiosk", Material2RoundAL.ARROW_FORWARD, onRestored)));
        });
    }
}
