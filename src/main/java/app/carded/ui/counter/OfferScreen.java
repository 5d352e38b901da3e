package app.carded.ui.counter;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.page;
import static app.carded.ui.Widgets.primary;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.styled;
import static app.carded.ui.Widgets.with;

import app.carded.issuance.Offer;
import app.carded.ui.QrView;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Ticker;
import app.carded.ui.Words;
import java.time.Duration;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The QR of an offer, then its transaction code. The two are never on the screen together, where one photo has both. */
final class OfferScreen implements Screen {
    private final Shell shell;
    private final Words words;
    private final Offer offer;
    private final StackPane slot = new StackPane();
    private final StackPane body = new StackPane();
    private final Label remaining = label("", "muted");
    private final Button turn;
    private final Node qr;
    private final Node view;
    private @Nullable Ticker ticker;
    private boolean codeShown;

    OfferScreen(Shell shell, Offer offer) {
        this.shell = shell;
        this.words = shell.words(OfferScreen.class);
        this.offer = offer;
        turn = named("turn", primary("", Material2RoundAL.DIALPAD, () -> showCode(!codeShown)));
        VBox steps = with(
                column(
                        label(words.get("offer.title"), "title"),
                        step(1, words.get("offer.scan")),
                        step(2, words.get("offer.code")),
                        turn,
                        label(words.get("offer.privacy"), "small", "muted"),
                        remaining),
                "steps");
        qr = named("offer-qr", newQr());
        body.getChildren().add(layOut(slot, steps));
        view = styled(named("offer", page(words.get("offer"), shell.backButton(shell::home), body)), getClass());
        showCode(false);
    }

    /** What the cashier reads out to the customer. */
    String transactionCode() {
        return offer.transactionCode();
    }

    Node qr() {
        return qr;
    }

    /** The customer's monitor gets the QR alone. */
    @Override
    public Optional<Node> forCustomer() {
        VBox steps = with(
                column(
                        label(words.get("offer.title"), "title"),
                        step(1, words.get("offer.scan")),
                        step(2, words.get("offer.code"))),
                "steps");
        return Optional.of(styled(new StackPane(layOut(new StackPane(newQr()), steps)), OfferScreen.class));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void shown() {
        ticker = shell.every(Duration.ofMillis(250), this::follow);
        follow();
    }

    @Override
    public void left() {
        stopFollowing();
        shell.work().run(offer::withdraw);
    }

    @Override
    public void escape() {
        shell.home();
    }

    /** Once the offer has ended, the next customer need not wait for a tap. */
    @Override
    public boolean yields() {
        return offer.state().isFinal();
    }

    private void showCode(boolean code) {
        codeShown = code;
        turn.setText(words.get(code ? "offer.show-qr" : "offer.show-code"));
        slot.getChildren().setAll(code ? named("transaction-code", label(offer.transactionCode(), "code")) : qr);
    }

    private void follow() {
        Offer.State state = offer.state();
        Duration left = offer.remaining();
        remaining.setText(words.get("offer.remaining", "%d:%02d".formatted(left.toMinutes(), left.toSecondsPart())));
        if (state.isFinal()) {
            stopFollowing();
            boolean collected = state == Offer.State.COLLECTED;
            VBox end = column(
                    icon(collected ? Material2RoundAL.ACCOUNT_BALANCE_WALLET : Material2RoundMZ.TIMER_OFF),
                    label(words.get("offer", state), "title", "centred"),
                    named("done", primary(words.get("offer.done"), Material2RoundAL.CHECK, shell::home)));
            body.getChildren().setAll(named(collected ? "collected" : "offer-ended", with(end, "centred", "question")));
        }
    }

    private void stopFollowing() {
        if (ticker != null) {
            ticker.stop();
        }
    }

    private Node newQr() {
        return new QrView(offer.link(), words.get("offer.scan"));
    }

    private static HBox layOut(StackPane picture, VBox steps) {
        HBox.setHgrow(steps, Priority.ALWAYS);
        return with(row(with(picture, "panel", "offer-slot"), steps), "offer");
    }

    private static HBox step(int number, String text) {
        return row(label(String.valueOf(number), "step"), label(text));
    }
}
