package app.carded.scanner;

import java.util.Set;

/** A keyboard event, free of any toolkit. Keys are named as JavaFX's {@code KeyCode} names them. */
public sealed interface Key {
    record Down(String name, boolean control, boolean alt) implements Key {
        private static final Set<String> MODIFIERS =
                Set.of("SHIFT", "CONTROL", "ALT", "ALT_GRAPH", "META", "COMMAND", "WINDOWS", "CAPS", "NUM_LOCK");

        boolean isModifier() {
            return MODIFIERS.contains(name);
        }
    }

    record Typed(String text) implements Key {}

    record Up(String name) implements Key {}
}
