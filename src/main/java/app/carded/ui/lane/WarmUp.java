package app.carded.ui.lane;

import app.carded.check.Check;
import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.check.Sale;
import app.carded.settings.WalletSettings;
import app.carded.ui.QrCode;
import app.carded.ui.Shell;
import app.carded.ui.Theme;
import app.carded.ui.Widgets;
import app.carded.ui.Zoom;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.layout.StackPane;

/** Loads the classes, styles and glyphs of a check's screens, in a scene that belongs to no window. */
final class WarmUp {
    private static final int CODES = 20;

    private WarmUp() {}

    /** Off the JavaFX thread, where encoding them has the encoder compiled. */
    static Map<String, String> links() {
        String link = "https://shop.example/" + "path/".repeat(30);
        IntStream.range(0, CODES).forEach(i -> QrCode.of(link + i));
        return WalletSettings.PROFILES.stream().collect(Collectors.toMap(profile -> profile, profile -> link));
    }

    static void draw(Lane lane, Shell shell, Parts parts, Map<String, String> links) {
        if (lane.current().isPresent()) {
            return;
        }
        Order order = Order.of(Sale.ofMinimumAge(1));
        RunDown time = new RunDown(Check.LIFE, () -> Check.LIFE);
        EndScreen.Ending ending = new EndScreen.Ending(order, Outcome.FAIL, Instant.EPOCH);
        StackPane both = new StackPane(
                new EndScreen(shell, parts, ending, time, List.of()).view(),
                new QrScreen(lane, shell, parts, order, links, time).view());
        Theme.scene(new Zoom(Widgets.with(both, "frame"))).snapshot(null);
    }
}
