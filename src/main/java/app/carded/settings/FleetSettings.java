package app.carded.settings;

import app.carded.input.Table;

/** {@code [fleet]}: this lane's place in a chain. */
public record FleetSettings() {
    static FleetSettings read(Table table) {
        return new FleetSettings();
    }
}
