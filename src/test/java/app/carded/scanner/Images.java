package app.carded.scanner;

import com.google.zxing.common.BitMatrix;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Barcodes as a program draws them, and as files. */
public final class Images {
    private Images() {}

    public static BufferedImage drawn(BitMatrix modules, int scale, int margin) {
        BufferedImage image = new BufferedImage(
                modules.getWidth() * scale + 2 * margin,
                modules.getHeight() * scale + 2 * margin,
                BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = image.createGraphics();
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.dispose();
        draw(image, modules, scale, margin);
        return image;
    }

    public static void draw(BufferedImage image, BitMatrix modules, int scale, int margin) {
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.BLACK);
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y)) {
                    pen.fillRect(margin + x * scale, margin + y * scale, scale, scale);
                }
            }
        }
        pen.dispose();
    }

    public static byte[] file(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }
}
