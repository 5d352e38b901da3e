package app.carded.settings;

import app.carded.input.Table;

/** {@code [acme]}: a publicly trusted certificate. */
public record AcmeSettings() {
    static AcmeSettings read(Table table) {
        return new AcmeSettings();
    }
}
