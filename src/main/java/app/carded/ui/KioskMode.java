package app.carded.ui;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;

/** Keeps the window over the whole screen, and lets only a manager out. */
final class KioskMode {
    private final Stage stage;
    private Consumer<Runnable> guard = Runnable::run;
    private boolean wanted;
    private boolean on;

    KioskMode(Stage stage, Runnable close) {
        this.stage = stage;
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        stage.setOnCloseRequest(request -> {
            request.consume();
            if (on) {
                guard.accept(close);
            } else {
                close.run();
            }
        });
        // A window manager has keys of its own for both.
        stage.fullScreenProperty().addListener((property, was, is) -> Platform.runLater(this::restore));
        stage.iconifiedProperty().addListener((property, was, is) -> Platform.runLater(this::restore));
    }

    void follow(boolean setting) {
        if (setting != wanted) {
            wanted = setting;
            on = setting;
            stage.setFullScreen(on);
        }
    }

    void guard(Consumer<Runnable> signInManager) {
        guard = signInManager;
    }

    void leave() {
        on = false;
        stage.setFullScreen(false);
    }

    boolean isOn() {
        return on;
    }

    private void restore() {
        if (on) {
            stage.setIconified(false);
            stage.setFullScreen(true);
        }
    }
}
