package app.carded.settings;

import app.carded.input.Table;
import java.time.Duration;
import java.util.Optional;

/**
 * {@code [scanner]}: the camera and barcode scanners.
 *
 * @param cameraName part of the name of the camera to use; without it, the first one
 * @param wedgeGap the longest pause between two keys of a keyboard-wedge scanner
 */
public record ScannerSettings(
        boolean camera,
        Optional<String> cameraName,
        boolean wedge,
        Duration wedgeGap,
        Optional<String> serialPort,
        int serialBaud) {

    public static ScannerSettings read(Table table) {
        return new ScannerSettings(
                table.flag("camera").orElse(true),
                table.string("camera_name").filter(name -> !name.isBlank()),
                table.flag("wedge").orElse(true),
                Duration.ofMillis(table.integer("wedge_gap_ms", 5, 100).orElse(40)),
                table.string("serial_port").filter(port -> !port.isBlank()),
                table.integer("serial_baud", 300, 921_600).orElse(9600));
    }

    /** What an empty {@code [scanner]} section gives. */
    public static ScannerSettings defaults() {
        return Table.read("", "kiosk.toml", ScannerSettings::read);
    }
}
