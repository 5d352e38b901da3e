package app.carded.ui.lane;

import app.carded.check.Clocks;
import app.carded.ui.Shell;
import app.carded.ui.Ticker;
import app.carded.ui.Widgets;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Time that is running out, shown as words over a shrinking bar. */
final class RunDown {
    private static final double BAR_HEIGHT = 8;

    private final Duration whole;
    private final Supplier<Duration> clock;
    private final ObjectProperty<Duration> left;
    private @Nullable Ticker ticker;

    RunDown(Duration whole, Supplier<Duration> remaining) {
        this.whole = whole;
        this.clock = remaining;
        this.left = new SimpleObjectProperty<>(remaining.get());
    }

    /** From now. As for a check, whichever clock is further on counts, so that neither sleep nor a change adds time. */
    static RunDown of(Duration whole, Clocks clocks) {
        Instant end = clocks.wall().instant().plus(whole);
        long start = clocks.nanos().getAsLong();
        return new RunDown(whole, () -> {
            Duration byWall = Duration.between(clocks.wall().instant(), end);
            Duration byTicks = whole.minusNanos(clocks.nanos().getAsLong() - start);
            return Collections.max(List.of(Duration.ZERO, Collections.min(List.of(byWall, byTicks))));
        });
    }

    /** There may be one for each monitor. {@code wording} is given the seconds left, rounded up. */
    Node view(Function<Long, String> wording) {
        Label words = Parts.line("", "time-left");
        words.textProperty()
                .bind(left.map(time -> wording.apply(time.plusMillis(999).toSeconds())));
        Region bar = Widgets.with(new Region(), "left");
        Pane track = Widgets.with(new Pane(bar), "track");
        bar.setManaged(false);
        Runnable fit = () -> bar.resize(track.getWidth() * left.get().toMillis() / whole.toMillis(), BAR_HEIGHT);
        left.addListener((property, was, is) -> fit.run());
        track.widthProperty().addListener((property, was, is) -> fit.run());
        track.setMinHeight(BAR_HEIGHT);
        return Widgets.with(new VBox(words, track), "run-down");
    }

    void start(Shell shell, Duration step, Runnable atZero) {
        ticker = shell.every(step, () -> {
            left.set(clock.get());
            if (left.get().isZero()) {
                stop();
                atZero.run();
            }
        });
    }

    void stop() {
        if (ticker != null) {
            ticker.stop();
        }
    }
}
