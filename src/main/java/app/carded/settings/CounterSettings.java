package app.carded.settings;

import app.carded.input.Table;

/** {@code [counter]}: the cashier's own checks. */
public record CounterSettings() {
    static CounterSettings read(Table table) {
        return new CounterSettings();
    }
}
