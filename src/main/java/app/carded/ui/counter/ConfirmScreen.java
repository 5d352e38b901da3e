package app.carded.ui.counter;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.page;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.styled;
import static app.carded.ui.Widgets.tile;
import static app.carded.ui.Widgets.with;

import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Words;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** Anybody can print a barcode, so the cashier looks at the card and the face. Nothing of the scan is shown. */
record ConfirmScreen(Node view, Runnable onBack) implements Screen {
    @Override
    public void escape() {
        onBack.run();
    }

    static Screen of(Shell shell, Consumer<Boolean> onAnswer, Runnable onBack) {
        Words words = shell.words(ConfirmScreen.class);
        Button no = with(tile(words.get("confirm.no"), Material2RoundAL.CLOSE, () -> onAnswer.accept(false)), "fail");
        Button yes = with(tile(words.get("confirm.yes"), Material2RoundAL.CHECK, () -> onAnswer.accept(true)), "pass");
        VBox question = column(
                icon(Material2RoundAL.FACE),
                label(words.get("confirm.question"), "title", "centred"),
                label(words.get("confirm.why"), "muted", "centred"),
                with(row(named("card-doubtful", no), named("card-matches", yes)), "answers"));
        BorderPane page = page(words.get("confirm"), shell.backButton(onBack), with(question, "centred", "question"));
        return new ConfirmScreen(StrayTaps.ignoredBy(styled(named("confirm", page), ConfirmScreen.class)), onBack);
    }
}
