package app.carded.cli;

import app.carded.practice.Practice;
import app.carded.ui.Shell;
import app.carded.ui.demo.PracticePane;
import app.carded.ui.lane.Lane;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;

/** The kiosk in its window: everything that a flow of the window is wired to. */
public record Desk(Kiosk kiosk, Shell shell, Lane lane, Optional<PracticePane> practice) {

    /** Wires the flows and shows the idle screen, on the JavaFX thread. {@code listen} starts the listeners. */
    public static Desk open(
            Kiosk kiosk,
            Shell shell,
            Optional<Practice> practice,
            Supplier<Optional<Rectangle2D>> secondMonitor,
            Runnable listen) {
        Lane lane = new Lane(shell, kiosk.shop(), kiosk.checks(), kiosk.health(), kiosk.clocks(), secondMonitor);
        Desk desk = new Desk(
                kiosk, shell, lane, practice.map(wallet -> new PracticePane(shell, lane, wallet, DemoCommand.SALE)));
        CounterWiring.attach(desk);
        ManagerWiring.attach(desk);
        lane.begin(listen);
        return desk;
    }
}
