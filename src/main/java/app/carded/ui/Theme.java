package app.carded.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The typeface and the stylesheets. */
public final class Theme {
    private static final String FONTS = "/com/formdev/flatlaf/fonts/inter/Inter-";

    private Theme() {}

    /** Once, on the JavaFX thread, before the first control is made: that would load the default theme for nothing. */
    public static void install() {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheetBSS());
        for (String weight : List.of("Regular", "Bold")) {
            Font.loadFont(resource(Theme.class, FONTS + weight + ".otf"), 0);
        }
    }

    public static Scene scene(Parent root) {
        Scene scene = new Scene(root);
        scene.getStylesheets().add(resource(Theme.class, "carded.css"));
        return scene;
    }

    public static void setLargeText(Node frame, boolean large) {
        frame.pseudoClassStateChanged(PseudoClass.getPseudoClass("large-text"), large);
    }

    static String resource(Class<?> beside, String name) {
        return requireNonNull(beside.getResource(name), name).toExternalForm();
    }
}
