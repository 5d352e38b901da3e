package app.carded.scanner;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Tells ink from paper where the light is poor or uneven, or the focus soft. */
final class Ink {
    private static final int BLOCK = 16;
    private static final int REACH = 2;
    private static final int FAINTEST_SHARE = 5;

    private final Frame frame;
    private final int[] smooth;
    private final int[] surround;
    private final int columns;
    private final int[] thresholds;

    Ink(Frame frame) {
        this.frame = frame;
        int[] pixels = new int[frame.luminance().length];
        Arrays.setAll(pixels, i -> (frame.luminance()[i] & 0xff) << 4);
        smooth = blurred(pixels, 1);
        surround = blurred(smooth, 3);
        columns = frame.width() / BLOCK + 1;
        thresholds = thresholds();
    }

    /** Black and white, after edges have been steepened by this much. Zero suits a sharp picture. */
    Frame sharpened(int amount) {
        byte[] print = new byte[smooth.length];
        for (int y = 0, i = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++, i++) {
                int value = smooth[i] + amount * (smooth[i] - surround[i]);
                print[i] = (byte) (value < thresholds[y / BLOCK * columns + x / BLOCK] ? 0 : Frame.WHITE);
            }
        }
        return new Frame(frame.width(), frame.height(), print);
    }

    /** For each block, midway between the darkest and the lightest nearby; bare paper gets no ink at all. */
    private int[] thresholds() {
        int rows = frame.height() / BLOCK + 1;
        int[] darkest = new int[rows * columns];
        int[] lightest = new int[rows * columns];
        Arrays.fill(darkest, Integer.MAX_VALUE);
        for (int y = 0, i = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++, i++) {
                int block = y / BLOCK * columns + x / BLOCK;
                darkest[block] = Math.min(darkest[block], smooth[i]);
                lightest[block] = Math.max(lightest[block], smooth[i]);
            }
        }
        int[] dark = nearby(darkest, Math::min);
        int[] light = nearby(lightest, Math::max);
        int faintest = IntStream.range(0, dark.length)
                        .map(i -> light[i] - dark[i])
                        .max()
                        .orElse(0)
                / FAINTEST_SHARE;
        return IntStream.range(0, dark.length)
                .map(i -> light[i] - dark[i] < faintest ? Integer.MIN_VALUE : (light[i] + dark[i]) / 2)
                .toArray();
    }

    private int[] nearby(int[] blocks, IntBinaryOperator extreme) {
        int rows = blocks.length / columns;
        int[] result = blocks.clone();
        for (int block = 0; block < blocks.length; block++) {
            int row = block / columns;
            int column = block % columns;
            for (int y = Math.max(0, row - REACH); y <= Math.min(rows - 1, row + REACH); y++) {
                for (int x = Math.max(0, column - REACH); x <= Math.min(columns - 1, column + REACH); x++) {
                    result[block] = extreme.applyAsInt(result[block], blocks[y * columns + x]);
                }
            }
        }
        return result;
    }

    private int[] blurred(int[] pixels, int radius) {
        return averaged(averaged(pixels, radius, 1), radius, frame.width());
    }

    /** A running mean along rows or columns. It wraps from one row to the next, which only the quiet zone sees. */
    private static int[] averaged(int[] pixels, int radius, int step) {
        int reach = radius * step;
        int[] mean = pixels.clone();
        for (int offset = step; offset <= reach; offset += step) {
            for (int i = reach; i < pixels.length - reach; i++) {
                mean[i] += pixels[i - offset] + pixels[i + offset];
            }
        }
        int share = (1 << 12) / (2 * radius + 1);
        for (int i = reach; i < pixels.length - reach; i++) {
            mean[i] = (mean[i] * share) >> 12;
        }
        return mean;
    }
}
