package app.carded.scanner;

import app.carded.practice.counter.SpecimenLicence;
import com.google.zxing.BarcodeFormat;
import java.time.LocalDate;
import java.util.Random;

/** The codes that a counter meets, each about as large as a customer would hold it. */
public enum Sample {
    LICENCE(BarcodeFormat.PDF_417, 2.6),
    SMALL_QR(BarcodeFormat.QR_CODE, 4.5),
    DENSE_QR(BarcodeFormat.QR_CODE, 3.4),
    DATA_MATRIX(BarcodeFormat.DATA_MATRIX, 5);

    public static final LocalDate TODAY = LocalDate.of(2026, 6, 15);

    private final BarcodeFormat format;
    private final double module;

    Sample(BarcodeFormat format, double module) {
        this.format = format;
        this.module = module;
    }

    /** A licence, or bytes as random and as many as a signed code's. */
    public byte[] content() {
        if (this == LICENCE) {
            return SpecimenLicence.ADULT.barcode(TODAY);
        }
        byte[] content = new byte[this == DENSE_QR ? 1140 : 140];
        new Random(content.length).nextBytes(content);
        return content;
    }

    public BarcodeFormat format() {
        return format;
    }

    public Shot shot(byte[] content) {
        return new Shot(format, content, module);
    }
}
