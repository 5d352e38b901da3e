package app.carded.ui.lane;

import app.carded.check.Obstacle;
import app.carded.check.Order;
import app.carded.ui.Message;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.material2.Material2RoundAL;

/**
 * Stands where the QR would, so that no customer scans in vain.
 *
 * @param yields false while it holds an open check, which the cashier can still close in person
 */
record CannotCheckScreen(Node view, Runnable leave, boolean yields) implements Screen {

    /** No check was opened. */
    static Screen refused(Shell shell, Parts parts, Order order, Obstacle obstacle) {
        Words words = parts.words();
        String title = words.get(obstacle == Obstacle.OUTSIDE_HOURS ? "goods.off-sale" : "cannot.title");
        Button back = Widgets.primary(words.get("cannot.back"), Material2RoundAL.ARROW_BACK, shell::home);
        Node view = view(parts, order, title, words.get("obstacle", obstacle), List.of(Widgets.named("back", back)));
        return new CannotCheckScreen(view, shell::home, true);
    }

    /** A check is open, but no wallet could pass it. */
    static Screen noWallet(Lane lane, Parts parts, Order order, boolean listening) {
        List<Node> actions = new ArrayList<>(List.of(lane.waitingButton(), lane.cancelButton()));
        lane.inPersonButton(lane::continueInPerson).ifPresent(button -> actions.add(Widgets.with(button, "primary")));
        return new CannotCheckScreen(
                view(parts, order, parts.words().get("cannot.phones"), whyNoWallet(parts, listening), actions),
                lane::cancel,
                false);
    }

    @Override
    public void escape() {
        leave.run();
    }

    private static String whyNoWallet(Parts parts, boolean listening) {
        if (!listening) {
            return parts.words().get("obstacle", Obstacle.LISTENER_DOWN);
        }
        return parts.overview().obstacles().contains(Obstacle.NOBODY_TRUSTED)
                ? parts.words().get("obstacle", Obstacle.NOBODY_TRUSTED)
                : parts.words().get("cannot.no-wallet");
    }

    private static Node view(Parts parts, Order order, String title, String why, List<Node> actions) {
        HBox sale = Widgets.with(Widgets.row(Parts.line(parts.goods(order.sale()), "strong")), "centred");
        parts.reference(order).ifPresent(sale.getChildren()::add);
        return Widgets.named("cannot-check", Message.of(title, why, sale, Widgets.row(actions.toArray(Node[]::new))));
    }
}
