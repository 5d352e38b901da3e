package app.carded.ui;

import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;

/** A QR as large as its room allows, with every module a whole number of the screen's pixels. */
public final class QrView extends Region {
    private static final double USUAL_SIDE = 360;

    /** A shape, since a picture's megabyte of pixels for each check would have the collector pause the window. */
    private final SVGPath modules = new SVGPath();

    private final Scale size = new Scale();
    private QrCode code;

    public QrView(String link, String description) {
        this(QrCode.of(link), description);
    }

    public QrView(QrCode code, String description) {
        this.code = code;
        modules.setContent(code.outline());
        modules.setSmooth(false);
        modules.getTransforms().add(size);
        getChildren().add(modules);
        getStyleClass().add("qr");
        setMinSize(0, 0);
        setPrefSize(USUAL_SIDE, USUAL_SIDE);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        localToSceneTransformProperty().addListener((property, was, is) -> requestLayout());
    }

    public void setCode(QrCode next) {
        code = next;
        modules.setContent(next.outline());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double zoom = getLocalToSceneTransform().getMxx();
        double density = zoom
                * (getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX());
        int scale = Math.max(1, (int) (Math.min(getWidth(), getHeight()) * density / code.side()));
        size.setX(scale / density);
        size.setY(scale / density);
        double side = code.side() * scale / density;
        Point2D centred = localToScene((getWidth() - side) / 2, (getHeight() - side) / 2);
        Point2D onPixel = sceneToLocal(onEvenPixel(centred.getX(), scale), onEvenPixel(centred.getY(), scale));
        modules.setLayoutX(onPixel.getX());
        modules.setLayoutY(onPixel.getY());
    }

    /** Starts the modules on an even pixel, so that they stay sharp in a picture of half the size. */
    private static double onEvenPixel(double edge, int scale) {
        int margin = QrCode.MARGIN * scale;
        return 2 * Math.rint((edge + margin) / 2) - margin;
    }
}
