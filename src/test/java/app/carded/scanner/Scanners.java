package app.carded.scanner;

import app.carded.input.Table;
import app.carded.settings.ScannerSettings;

/** Settings as a manager would write them. */
final class Scanners {
    private Scanners() {}

    static ScannerSettings settings(String toml) {
        return Table.read(toml, "kiosk.toml", ScannerSettings::read);
    }
}
