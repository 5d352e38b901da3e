package app.carded.scanner;

/** Hears from a camera or a serial scanner, on that device's own threads. It must not block. */
@FunctionalInterface
public interface ScanListener {
    /** The bytes of one code. */
    void scanned(byte[] content);

    /** A camera's newest frame, to aim by. Show it and let it go. */
    default void preview(Frame frame) {}

    /** The device has started to work, at first or again. */
    default void ready() {}

    /** The device has stopped working, or cannot start. It is tried again until it does. */
    default void unavailable(ScannerProblem problem) {}
}
