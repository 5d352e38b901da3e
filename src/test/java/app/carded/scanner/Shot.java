package app.carded.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.carded.practice.counter.PlayedCamera;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.datamatrix.encoder.SymbolShapeHint;
import com.google.zxing.pdf417.encoder.Dimensions;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws what a 720p camera would see of a code on a card: placed, turned, lit, blurred and noisy, all by a seed. */
public final class Shot {
    private static final int WIDTH = PlayedCamera.WIDTH;
    private static final int HEIGHT = PlayedCamera.HEIGHT;

    public enum Condition {
        CLEAN,
        TILTED,
        BLURRED,
        DIM,
        MIRRORED,
        GLARE
    }

    private final BitMatrix modules;
    private final double leastModule;

    /** {@code leastModule} is the narrowest that a module is drawn, in pixels; the widest is a quarter more. */
    public Shot(BarcodeFormat format, byte[] content, double leastModule) {
        this.modules = modules(format, content);
        this.leastModule = leastModule;
    }

    public static BitMatrix modules(BarcodeFormat format, byte[] content) {
        try {
            Map<EncodeHintType, Object> hints = switch (format) {
                case PDF_417 ->
                    Map.of(
                            EncodeHintType.MARGIN,
                            0,
                            EncodeHintType.ERROR_CORRECTION,
                            5,
                            EncodeHintType.PDF417_DIMENSIONS,
                            new Dimensions(11, 11, 3, 90));
                case QR_CODE -> Map.of(EncodeHintType.MARGIN, 0, EncodeHintType.ERROR_CORRECTION, "M");
                default -> Map.of(EncodeHintType.DATA_MATRIX_SHAPE, SymbolShapeHint.FORCE_SQUARE);
            };
            return new MultiFormatWriter().encode(new String(content, ISO_8859_1), format, 0, 0, hints);
        } catch (WriterException e) {
            throw new IllegalStateException(e);
        }
    }

    public Frame take(Condition condition, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double module = leastModule * random.nextDouble(1, 1.25);
        boolean tilted = condition == Condition.TILTED;
        double turn = Math.toRadians(
                tilted ? random.nextDouble(5, 25) * (random.nextBoolean() ? 1 : -1) : random.nextDouble(-1, 1));
        double keystone = tilted ? random.nextDouble(-0.08, 0.08) / (modules.getWidth() * module) : 0;
        double centreX = WIDTH / 2.0 + random.nextDouble(-100, 100);
        double centreY = HEIGHT / 2.0 + random.nextDouble(-25, 25);
        float[] light = new float[WIDTH * HEIGHT];
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        for (int i = 0; i < light.length; i++) {
            int row = i / WIDTH;
            for (int sample = 0; sample < 4; sample++) {
                double x = i % WIDTH + 0.5 * (sample & 1) - centreX;
                double y = row + 0.5 * (sample >> 1) - centreY;
                double along = x * cos + y * sin;
                double depth = module * (1 + keystone * along);
                light[i] += reflectance(along / depth, (y * cos - x * sin) / depth) / 4;
            }
        }
        light = blurred(light, condition == Condition.BLURRED ? module * random.nextDouble(0.4, 0.6) : 0.6);
        if (condition == Condition.GLARE) {
            double glareX = centreX + module * modules.getWidth() * random.nextDouble(-0.4, 0.4);
            double glareY = centreY + module * modules.getHeight() * random.nextDouble(-0.4, 0.4);
            addGlare(light, glareX, glareY, random.nextDouble(50, 110), random.nextDouble(120, 200));
        }
        double exposure = condition == Condition.DIM ? random.nextDouble(0.1, 0.2) : 1;
        byte[] pixels = new byte[light.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] =
                    (byte) Math.max(0, Math.min(255, Math.round(light[i] * exposure + 2.5 * random.nextGaussian())));
        }
        Frame frame = new Frame(WIDTH, HEIGHT, pixels);
        return condition == Condition.MIRRORED ? frame.mirrored() : frame;
    }

    /** Ink, the card around it, and a mottled counter around that. The origin is the code's centre, in modules. */
    private float reflectance(double fromCentreX, double fromCentreY) {
        double x = fromCentreX + modules.getWidth() / 2.0;
        double y = fromCentreY + modules.getHeight() / 2.0;
        if (x >= 0 && y >= 0 && x < modules.getWidth() && y < modules.getHeight()) {
            return modules.get((int) x, (int) y) ? 35 : 215;
        }
        boolean onCard = x > -12 && y > -12 && x < modules.getWidth() + 12 && y < modules.getHeight() + 12;
        return onCard ? 215 : 90 + 15 * Math.floorMod(7 * (int) (x / 23) + 3 * (int) (y / 17), 4);
    }

    private static void addGlare(float[] light, double x, double y, double spread, double peak) {
        for (int i = 0; i < light.length; i++) {
            int row = i / WIDTH;
            double square = (i % WIDTH - x) * (i % WIDTH - x) + (row - y) * (row - y);
            light[i] += (float) (peak * Math.exp(-square / (2 * spread * spread)));
        }
    }

    private static float[] blurred(float[] light, double sigma) {
        int reach = (int) Math.ceil(2.5 * sigma);
        double[] bell = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(i -> Math.exp(-i * i / (2 * sigma * sigma)))
                .toArray();
        double total = Arrays.stream(bell).sum();
        float[] result = light;
        for (int step : new int[] {1, WIDTH}) {
            float[] source = result;
            result = new float[light.length];
            for (int k = -reach; k <= reach; k++) {
                float weight = (float) (bell[k + reach] / total);
                for (int i = 0; i < light.length; i++) {
                    result[i] += weight * source[Math.max(0, Math.min(light.length - 1, i + k * step))];
                }
            }
        }
        return result;
    }
}
