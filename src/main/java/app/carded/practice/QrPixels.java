package app.carded.practice;

import app.carded.input.Refusal;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.google.zxing.qrcode.QRCodeWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** A picture of a QR, as opaque ARGB pixels row after row. */
public final class QrPixels {
    private static final int PIXELS_A_MODULE = 4;
    private static final int BLACK = 0xff000000;
    private static final int WHITE = 0xffffffff;

    private final int width;
    private final int height;
    private final int[] argb;

    public QrPixels(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /** Stands in for the screen where there is none. */
    public static QrPixels of(String link) {
        try {
            BitMatrix modules = new QRCodeWriter().encode(link, BarcodeFormat.QR_CODE, 0, 0);
            int side = modules.getWidth() * PIXELS_A_MODULE;
            int[] argb = new int[side * side];
            Arrays.setAll(
                    argb, i -> modules.get(i % side / PIXELS_A_MODULE, i / side / PIXELS_A_MODULE) ? BLACK : WHITE);
            return new QrPixels(side, side, argb);
        } catch (WriterException e) {
            throw new Refusal("The link is too long for a QR; use a shorter public URL.", e);
        }
    }

    /** A QR may hold a false finder pattern, so a failed search is followed by a plain reading. */
    public String read() {
        BinaryBitmap bitmap = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, argb)));
        return attempt(bitmap, DecodeHintType.TRY_HARDER)
                .or(() -> attempt(bitmap, DecodeHintType.PURE_BARCODE))
                .orElseThrow(() -> new Refusal("The practice wallet sees no QR; start a check first."));
    }

    private static Optional<String> attempt(BinaryBitmap bitmap, DecodeHintType hint) {
        try {
            return Optional.of(
                    new QRCodeReader().decode(bitmap, Map.of(hint, true)).getText());
        } catch (ReaderException unreadable) {
            return Optional.empty();
        }
    }
}
