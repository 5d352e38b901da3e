package app.carded.ui.lane;

import app.carded.check.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;

/** The check on the screen, and what has become of it there. */
final class Turn {
    final Check check;
    final List<Supplier<Optional<Button>>> verdictButtons = new ArrayList<>();

    /** Whether it has been offered to a phone, so that leaving an in-person check has a screen to go back to. */
    boolean announced;

    boolean inPerson;
    boolean cancelledHere;

    Turn(Check check) {
        this.check = check;
    }

    void handTo(Consumer<Check> cashier) {
        inPerson = true;
        cashier.accept(check);
    }
}
