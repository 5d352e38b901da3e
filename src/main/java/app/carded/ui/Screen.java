package app.carded.ui;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** What fills the window for a while. All of it is called on the JavaFX thread. */
public interface Screen {
    Node view();

    default void shown() {}

    /** Another screen has taken its place, or the window has closed. */
    default void left() {}

    default void escape() {}

    /** A pressed key that no control wanted. */
    default void key(KeyEvent pressed) {}

    /** Whether a till's new check may take its place. */
    default boolean yields() {
        return false;
    }

    /** What a second monitor shows the customer meanwhile, where that is not the shop's welcome. */
    default Optional<Node> forCustomer() {
        return Optional.empty();
    }

    static Screen of(Node view) {
        return () -> view;
    }

    static Screen of(Node view, Runnable onEscape) {
        return new Screen() {
            @Override
            public Node view() {
                return view;
            }

            @Override
            public void escape() {
                onEscape.run();
            }
        };
    }
}
