package app.carded.ui.counter;

import app.carded.check.Check;
import app.carded.check.Outcome;
import app.carded.counter.Counter;
import app.carded.counter.DateOrder;
import app.carded.counter.Ground;
import app.carded.counter.Occasion;
import app.carded.counter.Step;
import app.carded.counter.Unreadable;
import app.carded.evidence.Terms;
import app.carded.issuance.Finding;
import app.carded.issuance.Offer;
import app.carded.staff.Member;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** One customer's in-person check. The lane shows the verdict once the check closes. */
final class Visit {
    private final InPerson desk;
    private final Shell shell;
    private final Counter counter;
    private final Check check;
    private final Occasion occasion;
    private final ChoicesScreen choices;
    private final boolean offersAreOn;

    /** What the cashier last did. While it is under way, a second tap or scan is dropped. */
    private CompletableFuture<Optional<Step>> last = CompletableFuture.completedFuture(Optional.empty());

    /** What the screen needs from the shop's files, read away from the window's thread. */
    record Setting(Terms terms, DateOrder order, boolean offersAreOn) {
        static Setting of(Counter counter, Check check) {
            return new Setting(
                    counter.termsFor(Occasion.of(check)),
                    DateOrder.of(counter.shop().rulebook().rules()),
                    counter.issuer().offers().areOn());
        }
    }

    Visit(InPerson desk, Check check, Setting setting) {
        this.desk = desk;
        this.shell = desk.shell();
        this.counter = desk.counter();
        this.check = check;
        this.occasion = Occasion.of(check);
        this.offersAreOn = setting.offersAreOn();
        this.choices = new ChoicesScreen(shell, this, desk.camera(), setting.terms(), setting.order());
    }

    void begin() {
        desk.lane().addToVerdict(check, this::offerButton);
        shell.show(choices);
    }

    void back() {
        desk.lane().back();
    }

    void estimate(Finding.Estimate estimate) {
        act(cashier -> counter.estimate(occasion, cashier, estimate));
    }

    void typed(String digits) {
        act(cashier -> counter.typed(occasion, cashier, digits));
    }

    void scanned(byte[] code) {
        act(cashier -> counter.scanned(occasion, cashier, code));
    }

    void refuse(Ground ground) {
        act(cashier -> counter.refuse(occasion, cashier, ground));
    }

    private void act(Function<Member, Step> action) {
        if (!last.isDone() || !isOpen()) {
            return;
        }
        CompletableFuture<Optional<Step>> running = new CompletableFuture<>();
        last = running;
        shell.work()
                .run(
                        () -> desk.gate().cashier().map(action),
                        step -> {
                            running.complete(step);
                            step.ifPresentOrElse(this::took, this::signInAgain);
                        },
                        refusal -> {
                            running.complete(Optional.empty());
                            shell.tell(
                                    refusal instanceof Unreadable
                                            ? words().get("scan.unreadable")
                                            : refusal.sentence());
                        });
    }

    private void took(Step step) {
        if (step instanceof Step.AskForProof) {
            choices.askForProof();
            if (shell.isShowing(choices)) {
                choices.startCamera();
            }
        } else if (step instanceof Step.Confirm scan && shell.isShowing(choices)) {
            shell.show(ConfirmScreen.of(
                    shell,
                    matches -> act(cashier -> counter.confirm(occasion, cashier, scan, matches)),
                    () -> shell.show(choices)));
        } else if (step instanceof Step.Decided decided && !decided.check().equals(check.id())) {
            // The check closed in the same moment, so the lane is showing that, and not the cashier's own row.
            shell.tell(
                    words().get(decided.outcome() == Outcome.PASS ? "in-person.apart.pass" : "in-person.apart.other"));
        }
    }

    private void signInAgain() {
        desk.gate().requireCashier(check, () -> shell.show(choices), this::back);
    }

    /** The lane may ask before {@link #last} is complete, since the check closes first. */
    private Optional<Button> offerButton() {
        CompletableFuture<Optional<Step>> deciding = last;
        if (!offersAreOn
                || check.outcome() != Outcome.PASS
                || (deciding.isDone() && offerOf(deciding).isEmpty())) {
            return Optional.empty();
        }
        Runnable open = () -> shell.work()
                .run(
                        () -> offerOf(deciding).map(Supplier::get),
                        offer -> offer.ifPresent(opened -> shell.show(new OfferScreen(shell, opened))));
        return Optional.of(Widgets.named(
                "take-away", Widgets.secondary(words().get("offer"), Material2RoundAL.ACCOUNT_BALANCE_WALLET, open)));
    }

    private static Optional<Supplier<Offer>> offerOf(CompletableFuture<Optional<Step>> deciding) {
        return deciding.join()
                .flatMap(step -> step instanceof Step.Decided decided ? decided.takeAway() : Optional.empty());
    }

    private boolean isOpen() {
        return check.outcome() == Outcome.PENDING;
    }

    private Words words() {
        return shell.words(Visit.class);
    }
}
