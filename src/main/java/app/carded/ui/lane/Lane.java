package app.carded.ui.lane;

import app.carded.check.CannotCheck;
import app.carded.check.Check;
import app.carded.check.Checks;
import app.carded.check.Clocks;
import app.carded.check.Health;
import app.carded.check.Obstacle;
import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/**
 * Which check is on the screen. One is at a time, and only that one's verdict is ever shown: a till's check waits
 * behind an open one, and replaces a verdict at once. Used on the JavaFX thread alone.
 */
public final class Lane {
    /** Long enough to decide what to do with a customer whose phone did not answer. */
    private static final Duration NO_VERDICT_TIME = Duration.ofSeconds(20);

    private static final Duration HURRIED_TIME = Duration.ofSeconds(3);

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

    /** The check on the screen, and what has become of it. */
    private static final class Turn {
        final Check check;
        final List<Supplier<Optional<Button>>> verdictButtons = new ArrayList<>();
        boolean announced;
        boolean inPerson;
        boolean cancelledHere;

        Turn(Check check) {
            this.check = check;
        }
    }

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
        shell.floatOver(waitingPill());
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
        shell.show(GoodsScreens.choice(shell, parts(), order -> open(order, opened -> handOver(opened, then))));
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
            open(order, opened -> handOver(opened, handler));
        }
    }

    void continueInPerson() {
        if (turn != null && inPerson != null) {
            handOver(turn, inPerson);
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

    private Node waitingPill() {
        Button pill = Widgets.named("till-waiting", waiting.button(this::words, this::next));
        StackPane holder = new StackPane(pill);
        holder.setPickOnBounds(false);
        Runnable update = () -> holder.setVisible(
                pill.isVisible() && turn == null && !shell.screen().yields());
        pill.visibleProperty().addListener((property, was, is) -> update.run());
        shell.onScreenChange(update);
        return holder;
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
        if (refusal instanceof CannotCheck cannot && waiting.isEmpty()) {
            shell.show(CannotCheckScreen.refused(shell, parts(), order, cannot.obstacle()));
        } else {
            shell.tell(
                    refusal instanceof CannotCheck cannot
                            ? words().get("obstacle", cannot.obstacle())
                            : refusal.sentence());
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
            shell.show(CannotCheckScreen.noWallet(this, parts(), open.check.order(), whyNoWallet()));
        } else {
            RunDown time = new RunDown(Check.LIFE, open.check::remaining);
            shell.show(new QrScreen(this, shell, parts(), open.check.order(), links, time));
        }
    }

    private String whyNoWallet() {
        if (!health.isListening()) {
            return words().get("obstacle", Obstacle.LISTENER_DOWN);
        }
        return parts().overview().obstacles().contains(Obstacle.NOBODY_TRUSTED)
                ? words().get("obstacle", Obstacle.NOBODY_TRUSTED)
                : words().get("cannot.no-wallet");
    }

    private static void handOver(Turn open, Consumer<Check> handler) {
        open.inPerson = true;
        handler.accept(open.check);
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
        RunDown time = RunDown.of(timeFor(check.outcome()), clocks);
        var ending = new EndScreen.Ending(
                check.order(), check.outcome(), clocks.wall().instant());
        shell.show(new EndScreen(shell, parts(), ending, time, waysOn(ended)));
        if (parts().overview().window().sound()) {
            shell.work().run(() -> Chime.play(check.outcome()));
        }
    }

    private Duration timeFor(Outcome outcome) {
        Duration usual = isVerdict(outcome) ? parts().overview().window().verdictTime() : NO_VERDICT_TIME;
        return waiting.isEmpty() ? usual : Collections.min(List.of(usual, HURRIED_TIME));
    }

    /** A check that has closed is never reopened: what follows is a new one, for the same sale. */
    private List<Node> waysOn(Turn ended) {
        Outcome outcome = ended.check.outcome();
        Order again = new Order(ended.check.order().sale(), ended.check.order().reference(), false);
        List<Node> ways = new ArrayList<>();
        ended.verdictButtons.forEach(button -> button.get().ifPresent(ways::add));
        if (!isVerdict(outcome)) {
            ways.add(Widgets.named(
                    "again",
                    Widgets.secondary(words().get("end.again"), Material2RoundMZ.REFRESH, () -> start(again))));
        }
        if (!isVerdict(outcome) || (outcome == Outcome.FAIL && !ended.inPerson)) {
            inPersonButton(() -> startInPerson(again)).ifPresent(ways::add);
        }
        return ways;
    }

    private static boolean isVerdict(Outcome outcome) {
        return outcome == Outcome.PASS || outcome == Outcome.FAIL;
    }

    private Parts parts() {
        return lookout.parts();
    }

    private Words words() {
        return parts().words();
    }
}
