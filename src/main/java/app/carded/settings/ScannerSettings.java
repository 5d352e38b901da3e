package app.carded.settings;

import app.carded.input.Table;

/** {@code [scanner]}: the camera and barcode scanners. */
public record ScannerSettings() {
    static ScannerSettings read(Table table) {
        return new ScannerSettings();
    }
}
