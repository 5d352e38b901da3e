package app.carded.ui.lane;

import app.carded.check.Health;
import app.carded.check.Shop;
import app.carded.ui.Shell;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;

/** Keeps the window in step with the shop: its settings, the date, the hours of sale and the kiosk's health. */
final class Lookout {
    private static final Duration PAUSE = Duration.ofSeconds(3);

    private final Shell shell;
    private final Supplier<Overview> reader;
    private final Supplier<Optional<Rectangle2D>> secondMonitor;
    private final Runnable onChange;
    private final CustomerDisplay customerDisplay;
    private final CompletableFuture<Boolean> listenersTried = new CompletableFuture<>();
    private Overview overview;
    private boolean looking;
    private boolean lookAgain;

    Lookout(Shell shell, Shop shop, Health health, Supplier<Optional<Rectangle2D>> secondMonitor, Runnable onChange) {
        Logo logo = new Logo(shop.home());
        this.shell = shell;
        this.reader = () -> Overview.of(shop, health, logo);
        this.secondMonitor = secondMonitor;
        this.onChange = onChange;
        this.overview = Overview.beforeWarnings(shop, health, logo);
        this.customerDisplay = new CustomerDisplay(shell, this::parts);
        dressWindow();
    }

    /** Starts the listeners away from the JavaFX thread, so that the window is drawn meanwhile. */
    void begin(Runnable listen) {
        shell.work().run(() -> {
            try {
                listen.run();
            } finally {
                listenersTried.complete(true);
            }
        });
        shell.every(PAUSE, this::look);
    }

    /** Blocks. Until the listeners have been tried, the kiosk's health is not known. */
    void awaitListeners() {
        listenersTried.join();
    }

    Parts parts() {
        return new Parts(overview, shell.words(Lane.class));
    }

    /** One look at a time, so that an older one never lands after a newer. */
    void look() {
        lookAgain = looking;
        if (looking) {
            return;
        }
        looking = true;
        shell.work()
                .run(
                        () -> {
                            awaitListeners();
                            return reader.get();
                        },
                        this::saw,
                        refusal -> saw(overview.unreadable(refusal)));
    }

    private void saw(Overview seen) {
        looking = false;
        if (!seen.equals(overview)) {
            overview = seen;
            dressWindow();
            onChange.run();
        }
        customerDisplay.moveTo(overview.window().customerScreen() ? secondMonitor.get() : Optional.empty());
        if (lookAgain) {
            look();
        }
    }

    private void dressWindow() {
        shell.setLanguage(overview.store().language());
        shell.setLargeText(overview.window().largeText());
        shell.setKioskMode(overview.window().kioskMode());
        shell.stage().setTitle("Carded · " + overview.store().name());
    }
}
