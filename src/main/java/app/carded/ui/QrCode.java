package app.carded.ui;

import app.carded.input.Refusal;
import com.google.zxing.DecodeHintType;
import com.google.zxing.EncodeHintType;
import com.google.zxing.FormatException;
import com.google.zxing.NotFoundException;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.detector.Detector;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import com.google.zxing.qrcode.encoder.QRCode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A link's modules. */
public final class QrCode {
    /**
     * The least white margin, in modules. The standard asks for four, but three let the longest link have six pixels a
     * module in a window 600 high, and it does not survive a blur with five.
     */
    static final int MARGIN = 3;

    /** The pixels a module at which a code is tried: a camera far off, and one close by. */
    private static final List<Integer> TRIAL_SCALES = List.of(3, 6);

    private final BitMatrix modules;

    private QrCode(BitMatrix modules) {
        this.modules = modules;
    }

    /**
     * In about one code in ten, the data looks enough like a corner's finder pattern to mislead zxing, on which many
     * wallets are built. So the standard's choice of mask gives way to another where it cannot be read back.
     */
    public static QrCode of(String link) {
        QrCode standard = encode(link, Map.of());
        if (standard.readsBack()) {
            return standard;
        }
        return IntStream.range(0, QRCode.NUM_MASK_PATTERNS)
                .mapToObj(mask -> encode(link, Map.of(EncodeHintType.QR_MASK_PATTERN, mask)))
                .filter(QrCode::readsBack)
                .findFirst()
                .orElse(standard);
    }

    /** In modules, with the margin. */
    int side() {
        return modules.getWidth() + 2 * MARGIN;
    }

    /** The dark modules as an SVG path, one unit each, with the margin's corner as its origin. */
    String outline() {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            BitArray row = modules.getRow(y, null);
            for (int start = row.getNextSet(0); start < modules.getWidth(); ) {
                int end = row.getNextUnset(start);
                path.append("M" + (start + MARGIN) + " " + (y + MARGIN) + "H" + (end + MARGIN) + "v1H"
                        + (start + MARGIN) + "z");
                start = row.getNextSet(end);
            }
        }
        return path.toString();
    }

    /** Dark where set, with the margin, at so many pixels a module. */
    BitMatrix picture(int scale) {
        BitMatrix picture = new BitMatrix(side() * scale);
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y)) {
                    picture.setRegion((x + MARGIN) * scale, (y + MARGIN) * scale, scale, scale);
                }
            }
        }
        return picture;
    }

    /** A screen has no scratches to correct, and the lowest level gives the largest modules. */
    private static QrCode encode(String link, Map<EncodeHintType, Integer> hints) {
        try {
            ByteMatrix encoded =
                    Encoder.encode(link, ErrorCorrectionLevel.L, hints).getMatrix();
            BitMatrix modules = new BitMatrix(encoded.getWidth());
            for (int y = 0; y < encoded.getHeight(); y++) {
                for (int x = 0; x < encoded.getWidth(); x++) {
                    if (encoded.get(x, y) == 1) {
                        modules.set(x, y);
                    }
                }
            }
            return new QrCode(modules);
        } catch (WriterException e) {
            throw new Refusal("The link is too long for a QR; use a shorter public URL.", e);
        }
    }

    private boolean readsBack() {
        return TRIAL_SCALES.stream().allMatch(this::readsBackAt);
    }

    private boolean readsBackAt(int scale) {
        try {
            return new Detector(picture(scale))
                    .detect(Map.of(DecodeHintType.TRY_HARDER, true))
                    .getBits()
                    .equals(modules);
        } catch (NotFoundException | FormatException misled) {
            return false;
        }
    }
}
