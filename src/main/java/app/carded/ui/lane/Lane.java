package app.carded.ui.lane;

import app.carded.check.CannotCheck;
import app.carded.check.Check;
import app.carded.check.Checks;
import app.carded.check.Clocks;
import app.carded.check.Health;
import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/**
 * Which check is on the screen. One is at a time, and only that one's verdict is ever shown: a till's check waits
 * behind an open one, and replaces a verdict at once. Used on the JavaFX thread alone.
 */
public final class Lane {
    private final Shell shell;
    private final Checks checks;
    private final Health health;
    private final Clocks clocks;
    private final Lookout lookout;
    private final Waiting waiting = new Waiting();
    private final List<Supplier<Node>> idleControls = new ArrayList<>();
    private @Nullable Consumer<Check> inPerson;
    private @Nullable Runnable managerDoor;
    private @Nullable Turn turn;
    private boolean opening;

    public Lane(
            Shell shell,
            Shop shop,
            Checks checks,
            Health health,
            Clocks clocks,
            Supplier<Optional<Rectangle2D>> secondMonitor) {
        this.shell = shell;
        this.checks = checks;
        this.health = health;
        this.clocks = clocks;
        this.lookout = new Lookout(shell, shop, health, secondMonitor, this::redrawIdle);
    }

    /** Shows the idle screen. {@code listen} starts the listeners meanwhile, and a tap waits for it. */
    public void begin(Runnable listen) {
        checks.watch(check -> shell.work().onWindow(() -> arrived(check)));
        shell.setHome(this::next);
        shell.floatOver(waiting.pill(
                shell, this::words, () -> turn == null && !shell.screen().yields()));
        next();
        lookout.begin(listen);
    }

    /** Draws a QR and a verdict once, unseen, so that the first customer's are as quick as any. */
    public void warmUp() {
        shell.work().run(WarmUp::links, links -> WarmUp.draw(this, shell, parts(), links));
    }

    /** The handler is given an open check, and closes it through {@link Checks}. The lane then shows the verdict. */
    public void onInPerson(Consumer<Check> handler) {
        inPerson = handler;
    }

    public void onManager(Runnable door) {
        managerDoor = door;
    }

    /** Puts a control in the idle screen's header. */
    public void addToIdle(Supplier<Node> control) {
        idleControls.add(control);
    }

    /** The supplier is asked once the check has closed. */
    public void addToVerdict(Check check, Supplier<Optional<Button>> button) {
        if (turn != null && turn.check.equals(check)) {
            turn.verdictButtons.add(button);
        }
    }

    public Optional<Check> current() {
        return Optional.ofNullable(turn).map(open -> open.check);
    }

    /** Asks for the goods, and hands over an open check for them. */
    public void chooseSale(Consumer<Check> then) {
        shell.show(GoodsScreens.choice(shell, parts(), order -> open(order, opened -> opened.handTo(then))));
    }

    /** Leaves an in-person check for its QR, or cancels it where it never had one. */
    public void back() {
        if (turn == null) {
            next();
        } else if (turn.announced) {
            announce(turn);
        } else {
            cancel();
        }
    }

    /** Opens a check and shows its QR. */
    public void start(Order order, Runnable then) {
        open(order, opened -> {
            announce(opened);
            then.run();
        });
    }

    /** Turns to one profile's QR, where the screen has it. */
    public Optional<Node> turnTo(String profile) {
        return shell.screen() instanceof QrScreen screen && screen.select(profile)
                ? Optional.of(screen.qr())
                : Optional.empty();
    }

    void start(Order order) {
        open(order, this::announce);
    }

    void startInPerson(Order order) {
        Consumer<Check> handler = inPerson;
        if (handler != null) {
            open(order, opened -> opened.handTo(handler));
        }
    }

    void continueInPerson() {
        if (turn != null && inPerson != null) {
            turn.handTo(inPerson);
        }
    }

    /** The screen changes when the check has closed: an answer may have got there first, and then its verdict shows. */
    void cancel() {
        if (turn != null) {
            Check check = turn.check;
            turn.cancelledHere = true;
            shell.work().run(() -> checks.cancel(check));
        }
    }

    List<Node> idleControls() {
        return idleControls.stream().map(Supplier::get).toList();
    }

    Optional<Runnable> managerDoor() {
        return Optional.ofNullable(managerDoor);
    }

    Optional<Button> inPersonButton(Runnable action) {
        return Optional.ofNullable(inPerson)
                .map(handler -> Widgets.named(
                        "in-person", Widgets.secondary(words().get("in-person"), Material2RoundMZ.PERSON, action)));
    }

    Button cancelButton() {
        return Widgets.named("cancel", Widgets.secondary(words().get("cancel"), Material2RoundAL.CLOSE, this::cancel));
    }

    /** Sends the check on the screen to the back of the queue. */
    Button waitingButton() {
        Button button = Widgets.named("waiting", waiting.button(this::words, this::skip));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }

    private void skip() {
        if (turn != null) {
            waiting.add(turn.check);
            turn = null;
        }
        next();
    }

    private void open(Order order, Consumer<Turn> then) {
        if (opening || turn != null) {
            return;
        }
        opening = true;
        shell.work()
                .run(
                        () -> {
                            lookout.awaitListeners();
                            return checks.open(order);
                        },
                        check -> {
                            opening = false;
                            follow(check);
                            then.accept(take(check));
                        },
                        refusal -> {
                            opening = false;
                            refused(order, refusal);
                        });
    }

    private void refused(Order order, Refusal refusal) {
        if (!(refusal instanceof CannotCheck cannot)) {
            shell.tell(refusal.sentence());
            next();
        } else if (waiting.isEmpty()) {
            shell.show(CannotCheckScreen.refused(shell, parts(), order, cannot.obstacle()));
        } else {
            shell.tell(words().get("obstacle", cannot.obstacle()));
            next();
        }
    }

    private void arrived(Check check) {
        follow(check);
        waiting.add(check);
        if (turn == null && !opening && shell.screen().yields()) {
            next();
        }
    }

    private void follow(Check check) {
        check.whenClosed().thenRun(() -> shell.work().onWindow(() -> closed(check)));
    }

    private Turn take(Check check) {
        turn = new Turn(check);
        return turn;
    }

    private void next() {
        if (turn != null) {
            back();
            return;
        }
        Optional<Check> queued = opening ? Optional.empty() : waiting.next();
        if (queued.isPresent()) {
            announce(take(queued.orElseThrow()));
        } else {
            shell.show(new IdleScreen(this, shell, parts()));
            lookout.look();
        }
    }

    private void redrawIdle() {
        if (shell.screen() instanceof IdleScreen) {
            shell.show(new IdleScreen(this, shell, parts()));
        }
    }

    private void announce(Turn open) {
        open.announced = true;
        open.inPerson = false;
        Map<String, String> links = health.isListening() ? checks.passableLinks(open.check) : Map.of();
        if (links.isEmpty()) {
            shell.show(CannotCheckScreen.noWallet(this, parts(), open.check.order(), health.isListening()));
        } else {
            RunDown time = new RunDown(Check.LIFE, open.check::remaining);
            shell.show(new QrScreen(this, shell, parts(), open.check.order(), links, time));
        }
    }

    private void closed(Check check) {
        waiting.remove(check);
        Turn ended = turn;
        if (ended == null || !ended.check.equals(check)) {
            return;
        }
        turn = null;
        if (ended.cancelledHere && check.outcome() == Outcome.CANCELLED) {
            next();
            return;
        }
        new Endings(this, shell, parts(), clocks).show(ended, !waiting.isEmpty());
    }

    private Parts parts() {
        return lookout.parts();
    }

    private Words words() {
        return parts().words();
    }
}
