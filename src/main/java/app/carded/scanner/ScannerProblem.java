package app.carded.scanner;

/** Why a camera or a serial scanner gives nothing. The window words these itself; {@code doctor} prints the sentence. */
public enum ScannerProblem {
    CAMERA_OFF("The camera is turned off; set camera = true under [scanner] to use it."),
    NO_CAMERA_LIBRARY(
            "The camera driver's native library does not load on this machine; use a barcode scanner instead."),
    NO_CAMERA("No camera is connected, or this user may not use it; plug one in, and on Linux join the group video."),
    CHOSEN_CAMERA_MISSING("The chosen camera is not connected; plug it in, or change camera_name under [scanner]."),
    CAMERA_BUSY("The camera does not start; close other programs that use it, and allow Carded to use it."),
    NO_SERIAL_LIBRARY("The serial port library does not load on this machine; set the scanner to act as a keyboard."),
    NO_SERIAL_PORT(
            "The serial scanner's port does not open; plug it in, check serial_port under [scanner], and on Linux join the group dialout.");

    private final String sentence;

    ScannerProblem(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }
}
