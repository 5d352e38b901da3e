package app.carded.ui;

import app.carded.input.Refusal;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Arrays;

/** A link's modules. Making them takes milliseconds and needs no JavaFX, so it can be done ahead on any thread. */
public final class QrCode {
    /** The white margin that the standard asks for, in modules. */
    private static final int QUIET_ZONE = 4;

    private static final byte DARK = 1;

    private final ByteMatrix modules;

    private QrCode(ByteMatrix modules) {
        this.modules = modules;
    }

    /** A screen has no scratches to correct, and the lowest level gives the largest modules. */
    public static QrCode of(String link) {
        try {
            return new QrCode(Encoder.encode(link, ErrorCorrectionLevel.L).getMatrix());
        } catch (WriterException e) {
            throw new Refusal("The link is too long for a QR; use a shorter public URL.", e);
        }
    }

    /** In modules, with the margin. */
    int side() {
        return modules.getWidth() + 2 * QUIET_ZONE;
    }

    /** Opaque ARGB, row after row, at so many pixels a module. */
    int[] pixels(int scale) {
        int width = side() * scale;
        int[] argb = new int[width * width];
        Arrays.fill(argb, 0xffffffff);
        for (int y = 0; y < modules.getHeight(); y++) {
            int row = (y + QUIET_ZONE) * scale * width;
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == DARK) {
                    int start = row + (x + QUIET_ZONE) * scale;
                    Arrays.fill(argb, start, start + scale, 0xff000000);
                }
            }
            for (int line = 1; line < scale; line++) {
                System.arraycopy(argb, row, argb, row + line * width, width);
            }
        }
        return argb;
    }
}
