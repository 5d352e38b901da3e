package app.carded.ui;

import java.nio.IntBuffer;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;

/** A QR as large as its room allows, with every module a whole number of the screen's pixels. */
public final class QrView extends Region {
    private static final double USUAL_SIDE = 360;

    private final ImageView picture = new ImageView();
    private QrCode code;
    private int drawnAt;

    public QrView(String link, String description) {
        this(QrCode.of(link), description);
    }

    public QrView(QrCode code, String description) {
        this.code = code;
        getChildren().add(picture);
        getStyleClass().add("qr");
        setMinSize(0, 0);
        setPrefSize(USUAL_SIDE, USUAL_SIDE);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        localToSceneTransformProperty().addListener((property, was, is) -> requestLayout());
    }

    public void setCode(QrCode next) {
        code = next;
        drawnAt = 0;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double zoom = getLocalToSceneTransform().getMxx();
        double density = zoom
                * (getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX());
        int scale = Math.max(1, (int) (Math.min(getWidth(), getHeight()) * density / code.side()));
        int pixels = scale * code.side();
        if (scale != drawnAt) {
            IntBuffer argb = IntBuffer.wrap(code.pixels(scale));
            picture.setImage(
                    new WritableImage(new PixelBuffer<>(pixels, pixels, argb, PixelFormat.getIntArgbPreInstance())));
            drawnAt = scale;
        }
        double side = pixels / density;
        picture.setFitWidth(side);
        picture.setFitHeight(side);
        Point2D centred = localToScene((getWidth() - side) / 2, (getHeight() - side) / 2);
        Point2D onPixel = sceneToLocal(onEvenPixel(centred.getX(), scale), onEvenPixel(centred.getY(), scale));
        picture.relocate(onPixel.getX(), onPixel.getY());
    }

    /** Starts the modules on an even pixel, so that they stay sharp in a picture of half the size. */
    private static double onEvenPixel(double edge, int scale) {
        int margin = QrCode.MARGIN * scale;
        return 2 * Math.rint((edge + margin) / 2) - margin;
    }
}
