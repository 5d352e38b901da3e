package app.carded.practice.counter;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.scanner.Frame;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.pdf417.PDF417Writer;
import com.google.zxing.pdf417.encoder.Dimensions;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Map;

/** Driving licences of nobody, dated from today so that each keeps its meaning. */
public enum SpecimenLicence {
    ADULT(34, 3),
    MINOR(15, 3),
    EXPIRED(34, -1);

    private static final DateTimeFormatter MONTH_FIRST = DateTimeFormatter.ofPattern("MMdduuuu");
    private static final int HEADER_LENGTH = 31;
    private static final int COLUMNS = 11;
    private static final int BAR_PIXELS = 3;

    private final int age;
    private final int yearsLeft;

    SpecimenLicence(int age, int yearsLeft) {
        this.age = age;
        this.yearsLeft = yearsLeft;
    }

    /** What its barcode holds: AAMVA version 10, from an issuer number that no jurisdiction has. */
    public byte[] barcode(LocalDate today) {
        String subfile = String.join(
                "\n",
                "DLDAQ000000000",
                "DCSSPECIMEN",
                "DDEN",
                "DAC" + name(),
                "DDFN",
                "DADNONE",
                "DDGN",
                "DCAC",
                "DCBNONE",
                "DCDNONE",
                "DBD" + MONTH_FIRST.format(today.plusYears(yearsLeft - 4)),
                "DBB" + MONTH_FIRST.format(today.minusYears(age).minusMonths(2)),
                "DBA" + MONTH_FIRST.format(today.plusYears(yearsLeft)),
                "DBC9",
                "DAU068 in",
                "DAYUNK",
                "DAG1 EXAMPLE STREET",
                "DAIEXAMPLE",
                "DAJXX",
                "DAK000000000  ",
                "DCFSPECIMEN",
                "DCGUSA\r");
        return "@\n\u001e\rANSI 000000100001DL%04d%04d%s"
                .formatted(HEADER_LENGTH, subfile.length(), subfile)
                .getBytes(US_ASCII);
    }

    /** The back of the card on a counter, as a 720p camera sees it. */
    public Frame frame(LocalDate today) {
        BufferedImage image = new BufferedImage(PlayedCamera.WIDTH, PlayedCamera.HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.GRAY);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.setColor(Color.WHITE);
        pen.fillRoundRect(160, 60, 960, 600, 60, 60);
        pen.setColor(Color.DARK_GRAY);
        pen.fillRect(160, 110, 960, 110);
        BitMatrix bars = bars(today);
        int left = (image.getWidth() - bars.getWidth() * BAR_PIXELS) / 2;
        pen.setColor(Color.BLACK);
        for (int y = 0; y < bars.getHeight(); y++) {
            for (int x = 0; x < bars.getWidth(); x++) {
                if (bars.get(x, y)) {
                    pen.fillRect(left + x * BAR_PIXELS, 290 + y * BAR_PIXELS, BAR_PIXELS, BAR_PIXELS);
                }
            }
        }
        pen.dispose();
        return Frame.of(image);
    }

    private BitMatrix bars(LocalDate today) {
        try {
            return new PDF417Writer()
                    .encode(
                            new String(barcode(today), US_ASCII),
                            BarcodeFormat.PDF_417,
                            0,
                            0,
                            Map.of(
                                    EncodeHintType.MARGIN, 0,
                                    EncodeHintType.ERROR_CORRECTION, 5,
                                    EncodeHintType.PDF417_DIMENSIONS, new Dimensions(COLUMNS, COLUMNS, 3, 90)));
        } catch (WriterException e) {
            throw new IllegalStateException(e);
        }
    }
}
