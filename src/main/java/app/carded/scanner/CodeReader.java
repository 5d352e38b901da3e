package app.carded.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.Reader;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.ResultPoint;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.datamatrix.DataMatrixReader;
import com.google.zxing.pdf417.PDF417Reader;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a QR, PDF417 or Data Matrix code from a frame. A good frame costs one pass of zxing. Only where that fails is
 * the code looked for, turned upright, enlarged, sharpened and mirrored.
 */
public final class CodeReader {
    /** Latin-1 maps every byte to one character, so binary content survives zxing's text. */
    private static final Map<DecodeHintType, Object> HINTS = Map.of(DecodeHintType.CHARACTER_SET, ISO_8859_1.name());

    private static final Map<DecodeHintType, Object> PURE =
            Map.of(DecodeHintType.CHARACTER_SET, ISO_8859_1.name(), DecodeHintType.PURE_BARCODE, true);
    private static final List<Integer> SHARPENING = List.of(1, 3, 0);
    private static final double MOST_ENLARGEMENT = 2;
    private static final double MOST_PATCH_PIXELS = 2_000_000;

    /** A code's content, and about where in the frame it lies. */
    record Found(byte[] content, Rectangle area) {}

    private CodeReader() {}

    public static Optional<byte[]> read(Frame frame) {
        return find(frame).map(Found::content);
    }

    static Optional<Found> find(Frame frame) {
        return decode(frame, HINTS).or(() -> Patch.find(frame).flatMap(patch -> restored(frame, patch)));
    }

    /** For a picture that a program drew: one upright code and nothing else, as small as one pixel a module. */
    static Optional<Found> findDrawn(Frame frame) {
        return decode(frame, PURE)
                .map(found -> new Found(found.content(), new Rectangle(frame.width(), frame.height())));
    }

    private static Optional<Found> restored(Frame frame, Patch patch) {
        double largest = Math.min(MOST_ENLARGEMENT, Math.sqrt(MOST_PATCH_PIXELS / patch.area()));
        // Enlarging saves fine bars. At the smaller size the same sharpening reaches across a wider blur.
        return sharpened(patch.cutFrom(frame, largest))
                .or(() -> sharpened(patch.cutFrom(frame, largest / 2)))
                .map(found -> new Found(found.content(), patch.bounds()));
    }

    private static Optional<Found> sharpened(Frame upright) {
        Ink ink = new Ink(upright);
        return SHARPENING.stream()
                .map(ink::sharpened)
                .flatMap(print -> decode(print, HINTS).or(() -> decode(print.mirrored(), HINTS)).stream())
                .findFirst();
    }

    private static Optional<Found> decode(Frame frame, Map<DecodeHintType, Object> hints) {
        int width = frame.width();
        int height = frame.height();
        BinaryBitmap bitmap = new BinaryBitmap(new HybridBinarizer(
                new PlanarYUVLuminanceSource(frame.luminance(), width, height, 0, 0, width, height, false)));
        return Stream.of(new QRCodeReader(), new PDF417Reader(), new DataMatrixReader())
                .flatMap(reader -> attempt(reader, bitmap, hints).stream())
                .findFirst();
    }

    private static Optional<Found> attempt(Reader reader, BinaryBitmap bitmap, Map<DecodeHintType, Object> hints) {
        try {
            Result result = reader.decode(bitmap, hints);
            return Optional.of(new Found(contentOf(result), areaOf(result)));
        } catch (ReaderException | RuntimeException unreadable) {
            // On some damaged codes zxing runs off an array instead of saying that it found nothing.
            return Optional.empty();
        }
    }

    /** The byte segments alone would miss the digits and capitals that an encoder packs into other modes. */
    private static byte[] contentOf(Result result) {
        String text = result.getText();
        if (result.getResultMetadata().get(ResultMetadataType.BYTE_SEGMENTS) instanceof List<?> segments) {
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            segments.forEach(segment -> joined.writeBytes((byte[]) segment));
            if (joined.toString(UTF_8).equals(text)) {
                return joined.toByteArray();
            }
        }
        return text.getBytes(ISO_8859_1.newEncoder().canEncode(text) ? ISO_8859_1 : UTF_8);
    }

    private static Rectangle areaOf(Result result) {
        Rectangle area = new Rectangle(-1, -1);
        for (ResultPoint corner : result.getResultPoints()) {
            if (corner != null) {
                area.add((int) corner.getX(), (int) corner.getY());
            }
        }
        return area;
    }
}
