package app.carded.scanner;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.zip.CRC32C;

/** One open camera. */
final class Lens implements AutoCloseable {
    /** A licence's finest bars need two pixels each, which 720p gives at a hand's length. */
    private static final int WANTED_PIXELS = 1280 * 720;

    private static final int MOST_IDLE_POLLS = 100;
    private static final int MOST_WAKING_POLLS = 300;

    private final WebcamDevice device;
    private long lastChecksum = -1;
    private int idlePolls;

    private Lens(WebcamDevice device) {
        this.device = device;
    }

    static Optional<Lens> open(WebcamDevice device) {
        Arrays.stream(device.getResolutions())
                .min(Comparator.comparingInt(size -> Math.abs(size.width * size.height - WANTED_PIXELS)))
                .ifPresent(device::setResolution);
        device.open();
        return device.isOpen() ? Optional.of(new Lens(device)) : Optional.empty();
    }

    /** The frame that has arrived since the last call, if any has. */
    Optional<Frame> poll() {
        Optional<Frame> fresh = grab().filter(this::isFresh);
        idlePolls = fresh.isPresent() ? 0 : idlePolls + 1;
        return fresh;
    }

    /** The native driver reports no unplugging: it goes on handing out its last frame. A live sensor always has noise. */
    boolean isLost() {
        return !device.isOpen() || idlePolls > (hasSeen() ? MOST_IDLE_POLLS : MOST_WAKING_POLLS);
    }

    /** Whether any frame has come since it was opened. */
    boolean hasSeen() {
        return lastChecksum >= 0;
    }

    private Optional<Frame> grab() {
        if (device instanceof WebcamDevice.BufferAccess raw) {
            Dimension size = device.getResolution();
            return Optional.ofNullable(raw.getImageBytes()).map(rgb -> Frame.ofRgb(size.width, size.height, rgb));
        }
        return Optional.ofNullable(device.getImage()).map(Frame::of);
    }

    private boolean isFresh(Frame frame) {
        CRC32C checksum = new CRC32C();
        checksum.update(frame.luminance());
        boolean fresh = checksum.getValue() != lastChecksum;
        lastChecksum = checksum.getValue();
        return fresh;
    }

    @Override
    public void close() {
        device.close();
    }
}
