package app.carded.settings;

import app.carded.input.Table;

/**
 * {@code [journal]}: what is kept of past checks.
 *
 * @param retentionMonths 0 keeps everything
 */
public record JournalSettings(int retentionMonths) {
    static JournalSettings read(Table table) {
        return new JournalSettings(table.integer("retention_months", 0, 120).orElse(12));
    }
}
