package app.carded.scanner;

import org.jspecify.annotations.Nullable;

/** Tells a listener when a device starts or stops working, once for each change. */
final class Availability {
    private final ScanListener listener;
    private boolean working;
    private @Nullable ScannerProblem problem;

    Availability(ScanListener listener) {
        this.listener = listener;
    }

    void working() {
        if (!working) {
            working = true;
            problem = null;
            listener.ready();
        }
    }

    void lost(ScannerProblem cause) {
        if (problem != cause) {
            working = false;
            problem = cause;
            listener.unavailable(cause);
        }
    }
}
