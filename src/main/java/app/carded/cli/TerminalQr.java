package app.carded.cli;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;

/** A QR in half blocks, two modules to a character. */
final class TerminalQr {
    /** By the dark modules of a cell: none, the upper, the lower, both. */
    private static final String CELLS = " ▀▄█";
    /** Black on white whatever the terminal's theme, since many cameras do not read a negative. */
    private static final String COLOURS = "\u001b[30;107m";

    private static final String RESET = "\u001b[0m";

    private TerminalQr() {}

    static String of(String text) {
        BitMatrix modules;
        try {
            modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
        } catch (WriterException e) {
            throw new IllegalStateException(e);
        }
        StringBuilder lines = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y += 2) {
            lines.append(COLOURS);
            for (int x = 0; x < modules.getWidth(); x++) {
                boolean lower = y + 1 < modules.getHeight() && modules.get(x, y + 1);
                lines.append(CELLS.charAt((modules.get(x, y) ? 1 : 0) + (lower ? 2 : 0)));
            }
            lines.append(RESET).append(System.lineSeparator());
        }
        return lines.toString();
    }
}
