package app.carded.evidence.document;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.crypto.Certificates;
import app.carded.practice.counter.SpecimenLicence;
import app.carded.scanner.Images;
import app.carded.scanner.Sample;
import app.carded.scanner.Shot;
import com.google.zxing.BarcodeFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;

/** Writes {@code fixtures/documents} afresh. The MiDNI signer is new each time, and its key is thrown away. */
public final class RemakeFixtures {
    private static final Path FOLDER = Path.of("fixtures", "documents");

    private RemakeFixtures() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        for (SpecimenLicence licence : SpecimenLicence.values()) {
            write("licence-" + licence.name().toLowerCase(Locale.ROOT) + ".txt", licence.barcode(Sample.TODAY));
        }
        write("licence-adult.png", picture(BarcodeFormat.PDF_417, SpecimenLicence.ADULT.barcode(Sample.TODAY)));
        write("passport-adult.txt", (MrzTest.passport("920415", "310101") + "\n").getBytes(US_ASCII));

        Instant noon = Sample.TODAY.atTime(12, 0).toInstant(ZoneOffset.UTC);
        Seals signer = new Seals(noon);
        byte[] adult = signer.adult(true, noon.plusSeconds(120));
        write(
                "midni-signer.pem",
                Certificates.pem(List.of(signer.certificate())).getBytes(US_ASCII));
        write("midni-adult.bin", adult);
        write("midni-adult.png", picture(BarcodeFormat.QR_CODE, adult));
        write("midni-minor.bin", signer.born(Seals.SIMPLE, "15-04-2011", "01-01-2031", noon.plusSeconds(120)));
    }

    private static byte[] picture(BarcodeFormat format, byte[] content) throws IOException {
        return Images.file(Images.drawn(Shot.modules(format, content), 4, 24), "png");
    }

    private static void write(String name, byte[] content) throws IOException {
        Files.write(FOLDER.resolve(name), content);
    }
}
