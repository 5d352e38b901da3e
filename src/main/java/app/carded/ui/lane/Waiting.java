package app.carded.ui.lane;

import app.carded.check.Check;
import app.carded.check.Outcome;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The checks that tills have opened while the window was busy, oldest first. */
final class Waiting {
    private final Deque<Check> checks = new ArrayDeque<>();
    private final IntegerProperty count = new SimpleIntegerProperty();

    void add(Check check) {
        checks.add(check);
        count.set(checks.size());
    }

    void remove(Check check) {
        checks.remove(check);
        count.set(checks.size());
    }

    /** Takes the oldest that is still open. */
    Optional<Check> next() {
        checks.removeIf(check -> check.outcome() != Outcome.PENDING);
        Optional<Check> next = Optional.ofNullable(checks.poll());
        count.set(checks.size());
        return next;
    }

    boolean isEmpty() {
        return checks.isEmpty();
    }

    /** Says how many wait, and is there only while some do. */
    Button button(Supplier<Words> words, Runnable action) {
        Button button = Widgets.with(Widgets.quiet("", Material2RoundMZ.POINT_OF_SALE, action), "waiting");
        button.textProperty()
                .bind(Bindings.createStringBinding(() -> words.get().get("waiting", count.get()), count));
        button.visibleProperty().bind(count.greaterThan(0));
        return Parts.whole(button);
    }

    /** The same button, to float over the screens of other flows while {@code wanted} holds. */
    Node pill(Shell shell, Supplier<Words> words, BooleanSupplier wanted) {
        Button pill = Widgets.named("till-waiting", button(words, shell::home));
        StackPane holder = new StackPane(pill);
        holder.setPickOnBounds(false);
        Runnable update = () -> holder.setVisible(pill.isVisible() && wanted.getAsBoolean());
        pill.visibleProperty().addListener((property, was, is) -> update.run());
        shell.onScreenChange(update);
        return holder;
    }
}
