package app.carded.settings;

import app.carded.input.Table;

/** {@code [window]}: how the kiosk looks and sounds. */
public record WindowSettings() {
    static WindowSettings read(Table table) {
        return new WindowSettings();
    }
}
