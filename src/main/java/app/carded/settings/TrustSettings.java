package app.carded.settings;

import app.carded.input.Table;

/** {@code [trust]}: how lists are kept fresh. */
public record TrustSettings() {
    static TrustSettings read(Table table) {
        return new TrustSettings();
    }
}
