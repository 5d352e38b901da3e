package app.carded.scanner;

import static java.util.Objects.requireNonNull;

import app.carded.crypto.Bytes;
import app.carded.settings.ScannerSettings;
import com.github.eduramiba.webcamcapture.drivers.NativeDriver;
import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The shop's camera. It is open only between {@link #start} and {@link #stop}, and neither call waits. One thread owns
 * the driver and takes frames; another reads codes, so that a hard frame does not stall the preview.
 *
 * <p>It speaks to the webcam-capture driver directly, because that library's {@code Webcam} class keeps one driver for
 * the whole process and polls for devices for ever.
 */
public final class Camera implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(33);
    private static final int POLLS_BETWEEN_TRIES = 30;

    private final Supplier<WebcamDriver> driver;
    private final Supplier<ScannerSettings> settings;
    private final Duration poll;
    private final ScheduledExecutorService capturing = Executors.newSingleThreadScheduledExecutor(daemon("camera"));
    private final ExecutorService reading = Executors.newSingleThreadExecutor(daemon("code-reader"));
    private final AtomicReference<@Nullable Scan> wanted = new AtomicReference<>();
    private volatile Optional<String> chosen = Optional.empty();

    // These two belong to the capturing thread.
    private @Nullable Lens lens;
    private List<WebcamDevice> devices = List.of();

    public Camera(Supplier<WebcamDriver> driver, Supplier<ScannerSettings> settings) {
        this(driver, settings, POLL);
    }

    Camera(Supplier<WebcamDriver> driver, Supplier<ScannerSettings> settings, Duration poll) {
        this.driver = driver;
        this.settings = settings;
        this.poll = poll;
    }

    /** The cameras of this machine. No thread starts and no native code loads until one is asked for. */
    public static Camera attached(Supplier<ScannerSettings> settings) {
        return new Camera(() -> new NativeDriver(false), settings);
    }

    /** Looks for codes until {@link #stop} or the next start. A code that stays in view is reported once. */
    public void start(ScanListener listener) {
        Scan scan = new Scan(listener);
        wanted.set(scan);
        capturing.execute(scan::step);
    }

    public void stop() {
        if (wanted.getAndSet(null) != null) {
            capturing.execute(this::release);
        }
    }

    /** Turns to another of {@link #names}, in place of the one in the settings, until the kiosk stops. */
    public void choose(String name) {
        chosen = Optional.of(name);
        capturing.execute(this::release);
    }

    public CompletableFuture<List<String>> names() {
        return CompletableFuture.supplyAsync(
                () -> {
                    survey();
                    return devices.stream().map(WebcamDevice::getName).toList();
                },
                capturing);
    }

    /** Why a scan would not start now, found without turning the camera on. */
    public CompletableFuture<Optional<ScannerProblem>> problem() {
        return CompletableFuture.supplyAsync(this::survey, capturing);
    }

    @Override
    public void close() {
        stop();
        capturing.shutdown();
        reading.shutdown();
    }

    private Optional<ScannerProblem> survey() {
        if (!settings.get().camera()) {
            devices = List.of();
            return Optional.of(ScannerProblem.CAMERA_OFF);
        }
        // Listing starts the native library afresh, which must not happen under an open camera.
        if (lens == null) {
            devices = List.of();
            try {
                devices = driver.get().getDevices();
            } catch (LinkageError | RuntimeException unloadable) {
                return Optional.of(ScannerProblem.NO_CAMERA_LIBRARY);
            }
        }
        if (devices.isEmpty()) {
            return Optional.of(ScannerProblem.NO_CAMERA);
        }
        return device().isPresent() ? Optional.empty() : Optional.of(ScannerProblem.CHOSEN_CAMERA_MISSING);
    }

    /** No other camera stands in for a chosen one: it may face the queue. */
    private Optional<WebcamDevice> device() {
        String part = chosen.or(() -> settings.get().cameraName()).orElse("").toLowerCase(Locale.ROOT);
        return devices.stream()
                .filter(device -> device.getName().toLowerCase(Locale.ROOT).contains(part))
                .min(Comparator.comparing(device -> !device.getName().equalsIgnoreCase(part)));
    }

    private void release() {
        Lens open = lens;
        lens = null;
        if (open != null) {
            open.close();
        }
    }

    static ThreadFactory daemon(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** One wish for a code, from start to stop. */
    private final class Scan {
        private final ScanListener listener;
        private final Availability availability;
        private Future<?> read = CompletableFuture.completedFuture(null);
        private byte[] lastDigest = {};

        Scan(ScanListener listener) {
            this.listener = listener;
            this.availability = new Availability(listener);
        }

        void step() {
            if (!isWanted()) {
                return;
            }
            int polls = 1;
            try {
                Optional<ScannerProblem> problem = lens == null ? open() : Optional.empty();
                if (problem.isPresent()) {
                    availability.lost(problem.get());
                    polls = POLLS_BETWEEN_TRIES;
                } else {
                    look(requireNonNull(lens));
                }
            } catch (RuntimeException | LinkageError failed) {
                polls = POLLS_BETWEEN_TRIES;
                availability.lost(ScannerProblem.CAMERA_BUSY);
                release();
            } finally {
                Future<?> unused = capturing.schedule(this::step, polls * poll.toNanos(), TimeUnit.NANOSECONDS);
            }
        }

        private Optional<ScannerProblem> open() {
            return survey().or(() -> {
                lens = device().flatMap(Lens::open).orElse(null);
                return lens == null ? Optional.of(ScannerProblem.CAMERA_BUSY) : Optional.empty();
            });
        }

        private void look(Lens open) {
            Optional<Frame> frame = open.poll();
            if (frame.isPresent() && isWanted()) {
                availability.working();
                listener.preview(frame.get());
                if (read.isDone()) {
                    read = reading.submit(() -> CodeReader.read(frame.get()).ifPresent(this::report));
                }
            } else if (open.isLost()) {
                if (!open.hasSeen()) {
                    availability.lost(ScannerProblem.CAMERA_BUSY);
                }
                release();
            }
        }

        private void report(byte[] content) {
            byte[] digest = Bytes.sha256(content);
            if (isWanted() && !Arrays.equals(digest, lastDigest)) {
                lastDigest = digest;
                listener.scanned(content);
            }
        }

        private boolean isWanted() {
            return equals(wanted.get());
        }
    }
}
