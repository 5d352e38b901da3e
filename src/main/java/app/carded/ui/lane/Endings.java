package app.carded.ui.lane;

import app.carded.check.Clocks;
import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.settings.WindowSettings;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.Node;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Shows how a turn ended: for how long, with what sound, and with which ways on. */
record Endings(Lane lane, Shell shell, Parts parts, Clocks clocks) {
    /** Long enough to decide what to do with a customer whose phone did not answer. */
    private static final Duration NO_VERDICT_TIME = Duration.ofSeconds(20);

    private static final Duration HURRIED_TIME = Duration.ofSeconds(3);

    void show(Turn ended, boolean othersWait) {
        Outcome outcome = ended.check.outcome();
        WindowSettings settings = parts.overview().window();
        Duration usual = isVerdict(outcome) ? settings.verdictTime() : NO_VERDICT_TIME;
        RunDown time = RunDown.of(othersWait ? Collections.min(List.of(usual, HURRIED_TIME)) : usual, clocks);
        EndScreen.Ending ending =
                new EndScreen.Ending(ended.check.order(), outcome, clocks.wall().instant());
        shell.show(new EndScreen(shell, parts, ending, time, waysOn(ended)));
        if (settings.sound()) {
            shell.work().run(() -> Chime.play(outcome));
        }
    }

    /** A check that has closed is never reopened: what follows is a new one, for the same sale. */
    private List<Node> waysOn(Turn ended) {
        Outcome outcome = ended.check.outcome();
        Order again = new Order(ended.check.order().sale(), ended.check.order().reference(), false);
        List<Node> ways = new ArrayList<>();
        ended.verdictButtons.forEach(button -> button.get().ifPresent(ways::add));
        if (!isVerdict(outcome)) {
            String text = parts.words().get("end.again");
            ways.add(
                    Widgets.named("again", Widgets.secondary(text, Material2RoundMZ.REFRESH, () -> lane.start(again))));
        }
        if (!isVerdict(outcome) || (outcome == Outcome.FAIL && !ended.inPerson)) {
            lane.inPersonButton(() -> lane.startInPerson(again)).ifPresent(ways::add);
        }
        return ways;
    }

    private static boolean isVerdict(Outcome outcome) {
        return outcome == Outcome.PASS || outcome == Outcome.FAIL;
    }
}
