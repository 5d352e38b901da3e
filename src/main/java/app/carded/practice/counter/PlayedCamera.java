package app.carded.practice.counter;

import app.carded.scanner.Frame;
import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A webcam-capture driver with one camera, which sees the 720p frames that it is shown. */
public final class PlayedCamera implements WebcamDriver {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;

    private static final byte BARE_COUNTER = (byte) 128;

    private final Device device;
    private volatile Supplier<Frame> scene = PlayedCamera::bareCounter;
    private volatile boolean plugged = true;
    private volatile boolean open;

    public PlayedCamera(String name) {
        device = new Device(name);
    }

    /** Holds something in front of the camera, until something else is. */
    public void show(Frame frame) {
        play(() -> frame);
    }

    public void showNothing() {
        show(bareCounter());
    }

    /** Takes each next frame from the film. */
    public void play(Supplier<Frame> film) {
        scene = film;
    }

    /** Once unplugged it hands out its last frame again and again, as the native driver does. */
    public void setPlugged(boolean plugged) {
        this.plugged = plugged;
    }

    public boolean isOpen() {
        return open;
    }

    @Override
    public List<WebcamDevice> getDevices() {
        return plugged ? List.of(device) : List.of();
    }

    @Override
    public boolean isThreadSafe() {
        return false;
    }

    private static Frame bareCounter() {
        byte[] grey = new byte[WIDTH * HEIGHT];
        Arrays.fill(grey, BARE_COUNTER);
        return new Frame(WIDTH, HEIGHT, grey);
    }

    private final class Device implements WebcamDevice, WebcamDevice.BufferAccess {
        private final String name;
        private final byte[] rgb = new byte[3 * WIDTH * HEIGHT];
        private byte noise;

        Device(String name) {
            this.name = name;
        }

        @Override
        public ByteBuffer getImageBytes() {
            if (plugged) {
                byte[] grey = scene.get().luminance();
                for (int i = 0; i < rgb.length; i++) {
                    rgb[i] = grey[i / 3];
                }
                // One restless pixel stands for a sensor's noise, by which a live camera is known.
                Arrays.fill(rgb, 0, 3, ++noise);
            }
            return ByteBuffer.wrap(rgb);
        }

        @Override
        public void getImageBytes(ByteBuffer target) {
            target.put(getImageBytes());
        }

        @Override
        public BufferedImage getImage() {
            BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
            image.getRaster()
                    .setDataElements(0, 0, WIDTH, HEIGHT, getImageBytes().array());
            return image;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public Dimension[] getResolutions() {
            return new Dimension[] {getResolution()};
        }

        @Override
        public Dimension getResolution() {
            return new Dimension(WIDTH, HEIGHT);
        }

        @Override
        public void setResolution(Dimension size) {
            if (!size.equals(getResolution())) {
                throw new IllegalArgumentException("The played camera has 720p alone.");
            }
        }

        @Override
        public void open() {
            open = plugged;
        }

        @Override
        public void close() {
            open = false;
        }

        @Override
        public void dispose() {
            close();
        }

        @Override
        public boolean isOpen() {
            return open;
        }
    }
}
