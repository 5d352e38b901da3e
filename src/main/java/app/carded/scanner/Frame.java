package app.carded.scanner;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A grey picture: one byte of luminance a pixel, row after row. */
public record Frame(int width, int height, byte[] luminance) {
    static final int WHITE = 255;

    public Frame {
        if (width < 1 || height < 1 || luminance.length != (long) width * height) {
            throw new IllegalArgumentException("A frame has one byte for each pixel.");
        }
    }

    /** What is transparent counts as white paper. */
    public static Frame of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        byte[] luminance = new byte[width * height];
        BufferedImage line = new BufferedImage(width, 1, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = line.createGraphics();
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            pen.drawImage(image.getSubimage(0, y, width, 1), 0, 0, Color.WHITE, null);
            line.getRaster().getDataElements(0, 0, width, 1, row);
            for (int x = 0; x < width; x++) {
                luminance[y * width + x] = grey(row[x] >> 16, row[x] >> 8, row[x]);
            }
        }
        pen.dispose();
        return new Frame(width, height, luminance);
    }

    /** From a camera's buffer of three bytes a pixel, whose rows may be padded. */
    static Frame ofRgb(int width, int height, ByteBuffer rgb) {
        int stride = rgb.capacity() / height;
        ByteBuffer whole = rgb.duplicate().clear();
        byte[] luminance = new byte[width * height];
        byte[] row = new byte[3 * width];
        for (int y = 0; y < height; y++) {
            whole.get(y * stride, row);
            for (int x = 0; x < width; x++) {
                luminance[y * width + x] = grey(row[3 * x], row[3 * x + 1], row[3 * x + 2]);
            }
        }
        return new Frame(width, height, luminance);
    }

    private static byte grey(int red, int green, int blue) {
        return (byte) (((red & 0xff) + 2 * (green & 0xff) + (blue & 0xff)) >> 2);
    }

    /** Half as wide and half as high. */
    public Frame halved() {
        int narrow = width / 2;
        int low = height / 2;
        byte[] half = new byte[narrow * low];
        for (int y = 0; y < low; y++) {
            for (int x = 0; x < narrow; x++) {
                int sum = at(2 * x, 2 * y) + at(2 * x + 1, 2 * y) + at(2 * x, 2 * y + 1) + at(2 * x + 1, 2 * y + 1);
                half[y * narrow + x] = (byte) (sum >> 2);
            }
        }
        return new Frame(narrow, low, half);
    }

    /** Left and right swapped. */
    public Frame mirrored() {
        byte[] mirror = new byte[luminance.length];
        for (int start = 0; start < mirror.length; start += width) {
            for (int x = 0; x < width; x++) {
                mirror[start + x] = luminance[start + width - 1 - x];
            }
        }
        return new Frame(width, height, mirror);
    }

    /** Opaque ARGB pixels, for a preview. */
    public int[] argb() {
        int[] pixels = new int[luminance.length];
        Arrays.setAll(pixels, i -> 0xff000000 | (luminance[i] & 0xff) * 0x010101);
        return pixels;
    }

    int at(int x, int y) {
        return luminance[y * width + x] & 0xff;
    }
}
