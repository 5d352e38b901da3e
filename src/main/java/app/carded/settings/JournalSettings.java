package app.carded.settings;

import app.carded.input.Table;

/** {@code [journal]}: what is kept of past checks. */
public record JournalSettings() {
    static JournalSettings read(Table table) {
        return new JournalSettings();
    }
}
