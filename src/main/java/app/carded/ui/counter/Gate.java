package app.carded.ui.counter;

import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.quiet;

import app.carded.check.Check;
import app.carded.check.Outcome;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Session;
import app.carded.ui.Shell;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** The cashier's sign-in at one window. */
public final class Gate {
    private final Shell shell;
    private final Session session;
    private final StringProperty name = new SimpleStringProperty("");

    public Gate(Shell shell, Session session) {
        this.shell = shell;
        this.session = session;
        shell.scene().addEventFilter(MouseEvent.MOUSE_PRESSED, tap -> session.touch());
        shell.scene().addEventFilter(KeyEvent.KEY_PRESSED, key -> session.touch());
        shell.every(Duration.ofSeconds(5), () -> {
            if (!name.get().isEmpty()) {
                shell.work().run(this::cashier, this::note);
            }
        });
    }

    /** Goes on at once for a cashier who is signed in, and otherwise after one has. It never hides a check's verdict. */
    void requireCashier(Check check, Runnable then, Runnable onBack) {
        Consumer<Member> admit = member -> {
            note(Optional.of(member));
            then.run();
        };
        Runnable ask = () -> SignInScreen.prepare(shell, session, Role.CASHIER, admit, onBack, screen -> {
            if (check.outcome() == Outcome.PENDING) {
                shell.show(screen);
            }
        });
        shell.work().run(this::cashier, cashier -> cashier.ifPresentOrElse(admit, ask));
    }

    /** Asks for a manager's PIN each time. A shop with no manager yet is not locked in. */
    public void requireManager(Runnable then) {
        Session once = new Session(session.staff(), () -> Duration.ZERO);
        shell.work().run(() -> session.staff().ableTo(Role.MANAGER), managers -> {
            if (managers.isEmpty()) {
                then.run();
            } else {
                SignInScreen.show(shell, once, Role.MANAGER, manager -> then.run(), shell::home);
            }
        });
    }

    /** Shows who is signed in, and locks when tapped. */
    public Node badge() {
        Button badge = named("lock", quiet("", Material2RoundAL.LOCK_OPEN, () -> {
            session.lock();
            note(Optional.empty());
        }));
        badge.textProperty().bind(name);
        badge.setAccessibleHelp(shell.words(Gate.class).get("lock"));
        badge.setMaxWidth(220);
        badge.visibleProperty().bind(name.isNotEmpty());
        badge.managedProperty().bind(badge.visibleProperty());
        return badge;
    }

    Optional<Member> cashier() {
        return session.member(Role.CASHIER);
    }

    private void note(Optional<Member> cashier) {
        name.set(cashier.map(Member::name).orElse(""));
    }
}
