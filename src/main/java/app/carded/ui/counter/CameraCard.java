package app.carded.ui.counter;

import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.tile;
import static app.carded.ui.Widgets.with;

import app.carded.scanner.Camera;
import app.carded.scanner.Frame;
import app.carded.scanner.ScanListener;
import app.carded.scanner.ScannerProblem;
import app.carded.ui.Shell;
import app.carded.ui.Words;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The camera's picture to aim by. Each frame is drawn over the last, and the last is dropped when the camera stops. */
final class CameraCard implements ScanListener {

    private final Shell shell;
    private final Words words;
    private final Camera camera;
    private final Consumer<byte[]> onScan;
    private final ImageView picture = named("preview", new ImageView());
    private final Label advice = named("camera-advice", label("", "small", "muted"));
    private final Button turnOn;
    private final MenuButton another;
    private final VBox view;
    private final AtomicBoolean drawing = new AtomicBoolean();

    private boolean running;

    CameraCard(Shell shell, Camera camera, Consumer<byte[]> onScan) {
        this.shell = shell;
        this.words = shell.words(CameraCard.class);
        this.camera = camera;
        this.onScan = onScan;
        picture.setPreserveRatio(true);

        picture.setAccessibleText(words.get("scan.preview"));
        another = named("cameras", new MenuButton(words.get("scan.another"), icon(Material2RoundAL.FLIP_CAMERA_IOS)));
        another.managedProperty().bind(another.visibleProperty());
        another.setVisible(false);
        turnOn = named("camera", tile(words.get("scan.start"), Material2RoundMZ.QR_CODE_SCANNER, this::start));
        StackPane finder = with(new StackPane(icon(Material2RoundMZ.QR_CODE_SCANNER), picture, turnOn), "finder");
        finder.setMinSize(0, 0);
        finder.setPrefSize(0, 0);
        VBox.setVgrow(finder, Priority.ALWAYS);
        picture.fitWidthProperty().bind(finder.widthProperty());
        picture.fitHeightProperty().bind(finder.heightProperty());
        advice.setText(words.get("scan.any-time"));
        view = card(label(words.get("scan"), "strong"), finder, advice, another);
    }

    VBox view() {
        return view;
    }

    void start() {
        if (!running) {
            running = true;
            turnOn.setVisible(false);
            advice.setText(words.get("scan.aim"));
            camera.start(this);
        }
    }

    void stop() {
        running = false;
        camera.stop();
        picture.setImage(null);
        turnOn.setVisible(true);
        another.setVisible(false);
        advice.setText(words.get("scan.any-time"));
    }

    @Override
    public void scanned(byte[] content) {
        whileRunning(() -> onScan.accept(content));
    }

    /** A frame that comes while the window is still busy with the last one is dropped. */
    @Override
    public void preview(Frame frame) {
        if (drawing.compareAndSet(false, true)) {
            Frame small = frame.halved().mirrored();
            int[] argb = small.argb();
            shell.work().onWindow(() -> {
                drawing.set(false);
                if (running) {
                    draw(small.width(), small.height(), argb);
                }
            });
        }
    }

    @Override
    public void ready() {
        whileRunning(() -> {
            advice.setText(words.get("scan.aim"));
            offerAnother(2);
        });
    }

    @Override
    public void unavailable(ScannerProblem problem) {
        whileRunning(() -> {
            picture.setImage(null);
            advice.setText(words.get("scanner", problem));
            // With the chosen camera missing, even a single other one is worth offering.
            offerAnother(problem == ScannerProblem.CHOSEN_CAMERA_MISSING ? 1 : 2);
        });
    }

    private void offerAnother(int leastCameras) {
        shell.work().run(() -> camera.names().join(), found -> {
            another.getItems().setAll(found.stream().map(this::choice).toList());
            another.setVisible(running && found.size() >= leastCameras);
        });
    }

    private MenuItem choice(String name) {
        MenuItem item = new MenuItem(name);
        item.setMnemonicParsing(false);
        item.setOnAction(chosen -> camera.choose(name));
        return item;
    }

    private void draw(int width, int height, int[] argb) {
        WritableImage image = picture.getImage() instanceof WritableImage last
                        && last.getWidth() == width
                        && last.getHeight() == height
                ? last
                : new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), argb, 0, width);
        picture.setImage(image);
    }

    private void whileRunning(Runnable step) {
        shell.work().onWindow(() -> {
            if (running) {
                step.run();
            }
        });
    }
}
