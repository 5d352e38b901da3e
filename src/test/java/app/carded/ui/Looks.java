package app.carded.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.text.Text;

/** What must hold on any screen. */
public final class Looks {
    private static final double SMALLEST_TARGET = 40;

    private Looks() {}

    /** Every button is inside the window, large enough for a finger, and has words for a screen reader. */
    public static void assertFits(Shell shell) {
        Scene scene = shell.scene();
        assertThat(OnScreen.fromFx(() -> {
                    scene.getRoot().applyCss();
                    scene.getRoot().layout();
                    return OnScreen.visibleIn(scene.getRoot())
                            .filter(ButtonBase.class::isInstance)
                            .flatMap(button -> faults((ButtonBase) button, scene))
                            .toList();
                }))
                .isEmpty();
    }

    /** The texts that end in an ellipsis for want of room. */
    public static List<String> cutShort(Shell shell) {
        return OnScreen.fromFx(() -> OnScreen.visibleIn(shell.scene().getRoot())
                .flatMap(node -> node instanceof Text text ? Stream.of(text.getText()) : Stream.empty())
                .filter(text -> text.endsWith("..."))
                .toList());
    }

    private static Stream<String> faults(ButtonBase button, Scene scene) {
        Bounds place = button.localToScene(button.getLayoutBounds());
        List<String> faults = new ArrayList<>();
        if (place.getMinX() < 0
                || place.getMinY() < 0
                || place.getMaxX() > scene.getWidth()
                || place.getMaxY() > scene.getHeight()) {
            faults.add(button + " is outside the window");
        }
        if (Math.min(button.getWidth(), button.getHeight()) < SMALLEST_TARGET) {
            faults.add(button + " is too small");
        }
        if (Objects.toString(button.getAccessibleText(), button.getText()).isBlank()) {
            faults.add(button + " has no words");
        }
        return faults.stream();
    }
}
