package app.carded.settings;

import app.carded.input.Table;

/** {@code [policy]}: which credentials and methods the shop accepts. */
public record PolicySettings() {
    static PolicySettings read(Table table) {
        return new PolicySettings();
    }
}
