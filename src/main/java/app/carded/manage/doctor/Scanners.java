package app.carded.manage.doctor;

import app.carded.scanner.Camera;
import app.carded.scanner.ScannerProblem;
import app.carded.scanner.SerialScanner;
import app.carded.settings.ScannerSettings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The camera and the serial scanner. Wallets need neither, so nothing here stops a check. */
final class Scanners {
    private static final int PATIENCE_SECONDS = 5;

    private Scanners() {}

    static List<Finding> findings(ScannerSettings settings) {
        Finding camera = cameraProblem(settings)
                .map(problem -> problem == ScannerProblem.CAMERA_OFF
                        ? Topic.CAMERA.note(problem.sentence())
                        : Topic.CAMERA.warning(problem.sentence()))
                .orElse(Topic.CAMERA.ok("A camera is connected."));
        Optional<Finding> serial =
                SerialScanner.problem(settings).map(problem -> Topic.CAMERA.warning(problem.sentence()));
        return Stream.concat(Stream.of(camera), serial.stream()).toList();
    }

    private static Optional<ScannerProblem> cameraProblem(ScannerSettings settings) {
        try (Camera camera = Camera.attached(() -> settings)) {
            return camera.problem()
                    .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
        } catch (CompletionException stuck) {
            return Optional.of(ScannerProblem.CAMERA_BUSY);
        }
    }
}
