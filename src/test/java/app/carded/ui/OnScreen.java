package app.carded.ui;

import app.carded.check.Clocks;
import app.carded.cli.Desk;
import app.carded.cli.Kiosk;
import app.carded.practice.Practice;
import app.carded.practice.ThrowAwayHome;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.testing.TestKiosk;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** The base of the window's tests: a robot in front of the real window, at 1024x600. */
public abstract class OnScreen extends FxRobot {
    private static final int PATIENCE_SECONDS = 60;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private Shell shell;

    /** Where a test's second monitor is, if it has one. */
    protected Optional<Rectangle2D> secondMonitor = Optional.empty();

    /** Off unless a test asks, because the robot types as fast as a scanner. */
    protected boolean wedge;

    @BeforeAll
    public static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        onFx(Theme::install);
    }

    @AfterEach
    public void closeWindow() throws Exception {
        if (shell != null) {
            onFx(shell::close);
            shell = null;
        }
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable onWindow) {
            throw new AssertionError("The JavaFX thread threw", onWindow);
        }
    }

    /** The window, with nothing in it until a test or a desk shows something. */
    public Shell shell() {
        if (shell == null) {
            shell = fromFx(() -> {
                Shell made = new Shell(new Stage());
                made.stage().setX(0);
                made.stage().setY(0);
                made.stage().show();
                return made;
            });
        }
        return shell;
    }

    /** Opens the window on a kiosk, and closes both after the test. */
    public Desk open(TestKiosk kiosk) {
        return open(closing(kiosk).kiosk(), Optional.empty());
    }

    /** The demo's window. */
    public Desk openPractice() {
        Home home = closing(new ThrowAwayHome()).home();
        TestKiosk.newHome(home.root(), "es");
        TestKiosk kiosk = closing(TestKiosk.start(home, Clocks.of(Clock.systemUTC())));
        kiosk.set("window.verdict_seconds", 30);
        Desk desk = open(kiosk.kiosk(), Optional.of(Practice.install(kiosk.shop())));
        resize(1328, 628);
        return desk;
    }

    public Desk open(Kiosk kiosk, Optional<Practice> practice) {
        new SettingsFile(kiosk.shop().home()).set(Map.of("scanner.wedge", wedge));
        Shell window = shell();
        Desk desk = fromFx(() -> Desk.open(kiosk, window, practice, () -> secondMonitor, () -> {}));
        await("#idle");
        // They come after the first frame, and a tap would be lost on a screen that is drawn anew under it.
        if (!kiosk.health().warnings().isEmpty()) {
            await("#warnings");
        }
        return desk;
    }

    public <T extends AutoCloseable> T closing(T resource) {
        opened.push(resource);
        return resource;
    }

    /** Waits for a control, by CSS selector or by its text, and clicks it with the mouse. */
    public void tap(String query) {
        until(
                query + " is enabled",
                () -> find(query).filter(node -> !node.isDisabled()).isPresent());
        onFx(() -> {
            shell.scene().getRoot().applyCss();
            shell.scene().getRoot().layout();
        });
        Bounds bounds = fromFx(() -> {
            Node node = find(query).orElseThrow();
            return node.localToScreen(node.getLayoutBounds());
        });
        clickOn(bounds.getCenterX(), bounds.getCenterY(), Motion.DIRECT);
    }

    public Node await(String query) {
        AtomicReference<Node> found = new AtomicReference<>();
        until(query + " is shown", () -> {
            find(query).ifPresent(found::set);
            return found.get() != null;
        });
        return found.get();
    }

    public void awaitText(String part) {
        until("the window says " + part, () -> textsIn(shell.scene().getRoot()).anyMatch(text -> text.contains(part)));
    }

    /** The condition is tested on the JavaFX thread. */
    public void until(String what, BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> fromFx(condition::getAsBoolean));
        } catch (TimeoutException never) {
            throw new AssertionError("Never true: " + what + ". The window says " + texts(), never);
        }
    }

    public boolean isShown(String query) {
        return fromFx(() -> find(query).isPresent());
    }

    /** All the words that the window shows. */
    public List<String> texts() {
        return shell == null
                ? List.of()
                : fromFx(() -> textsIn(shell.scene().getRoot()).toList());
    }

    public void resize(int width, int height) {
        onFx(() -> {
            shell.stage().setWidth(width);
            shell.stage().setHeight(height);
        });
        until(
                "the window is resized",
                () -> shell.scene().getWidth() == width && shell.scene().getHeight() == height);
    }

    public BufferedImage screenshot() {
        return screenshot(shell.scene());
    }

    public static BufferedImage screenshot(Scene scene) {
        // The second has what the first one's layout changed.
        WritableImage image = fromFx(() -> scene.snapshot(scene.snapshot(null)));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, argb, 0, width);
        return picture;
    }

    /** Saves the window as {@code target/screens/NAME.png}, to be looked at. */
    public void shot(String name) {
        save(screenshot(), Path.of("target", "screens"), name);
    }

    /** The same for a picture that the docs show: {@code -Dcarded.pictures=docs/images} remakes it there. */
    public void picture(String name) {
        picture(name, shell.scene());
    }

    public static void picture(String name, Scene scene) {
        save(screenshot(scene), Path.of(System.getProperty("carded.pictures", "target/screens")), name);
    }

    public static void onFx(Runnable step) {
        fromFx(() -> {
            step.run();
            return true;
        });
    }

    public static <T> T fromFx(Supplier<T> step) {
        return Platform.isFxApplicationThread()
                ? step.get()
                : CompletableFuture.supplyAsync(step, Platform::runLater)
                        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join();
    }

    /** A node and all that is visible within it. On the JavaFX thread. */
    public static Stream<Node> visibleIn(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return Stream.concat(Stream.of(node), children.flatMap(OnScreen::visibleIn));
    }

    public static Stream<String> textsIn(Node root) {
        // A control has its parts only once it has been styled.
        root.applyCss();
        return visibleIn(root)
                .flatMap(node ->
                        node instanceof Labeled labeled ? Stream.ofNullable(labeled.getText()) : Stream.empty());
    }

    private Optional<Node> find(String query) {
        Parent root = shell.scene().getRoot();
        root.applyCss();
        Set<Node> matches = from(root).lookup(query).queryAll();
        return visibleIn(root).filter(matches::contains).findFirst();
    }

    private static void save(BufferedImage image, Path folder, String name) {
        try {
            ImageIO.write(
                    image,
                    "png",
                    Files.createDirectories(folder).resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
