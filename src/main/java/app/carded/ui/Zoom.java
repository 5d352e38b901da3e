package app.carded.ui;

import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/**
 * Lays its content out at no less than a design size and scales it to fit, so that one layout serves a 7-inch till
 * and a full HD monitor.
 */
public final class Zoom extends Region {
    public static final double WIDTH = 1024;
    public static final double HEIGHT = 600;

    private final Region content;
    private final Scale scale = new Scale();

    public Zoom(Region content) {
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
        setPrefSize(WIDTH, HEIGHT);
    }

    /** Makes room for something beside or above the usual screen. */
    void extend(double width, double height) {
        setPrefSize(getPrefWidth() + width, getPrefHeight() + height);
    }

    @Override
    protected void layoutChildren() {
        double factor = Math.min(getWidth() / getPrefWidth(), getHeight() / getPrefHeight());
        if (factor > 0) {
            scale.setX(factor);
            scale.setY(factor);
            content.resizeRelocate(0, 0, Math.ceil(getWidth() / factor), Math.ceil(getHeight() / factor));
        }
    }
}
