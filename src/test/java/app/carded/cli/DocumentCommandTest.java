package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.evidence.seal.MiDni;
import app.carded.input.InputFile;
import app.carded.practice.counter.SpecimenLicence;
import app.carded.scanner.Images;
import app.carded.scanner.Sample;
import app.carded.scanner.Shot;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import com.google.zxing.BarcodeFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentCommandTest {
    private static final Path FIXTURES = Path.of("fixtures", "documents");
    private static final String NOON = "2026-06-15T12:00:00Z";

    @TempDir
    static Path folder;

    private static Home home() {
        return new Home(folder.resolve("home"));
    }

    @BeforeAll
    static void openShop() {
        Cli.on(
                        home(),
                        "init",
                        "--store",
                        "Shop",
                        "--preset",
                        "es",
                        "--host",
                        "localhost",
                        "--port",
                        8443,
                        "--till-port",
                        8444)
                .succeeded();
        try (Shop shop = Shop.open(home(), Clock.fixed(Instant.parse(NOON), ZoneOffset.UTC))) {
            shop.trust()
                    .addIssuer(
                            InputFile.bytes(FIXTURES.resolve("midni-signer.pem"), InputFile.MIB),
                            "signer",
                            List.of(MiDni.TYPE));
        }
    }

    private static Cli judge(Path file, String at) {
        return Cli.on(home(), "document", file, "--at", at, "--category", "alcohol");
    }

    @ParameterizedTest
    @CsvSource({
        "licence-adult.txt, 0, PASS",
        "licence-adult.png, 0, PASS",
        "licence-minor.txt, 1, FAIL under-age",
        "licence-expired.txt, 1, FAIL document-expired",
        "passport-adult.txt, 0, PASS",
        "midni-adult.bin, 0, PASS",
        "midni-adult.png, 0, PASS",
        "midni-minor.bin, 1, FAIL under-age"
    })
    void each_sample_gets_its_verdict_last_and_no_name_or_date_is_printed(String file, int status, String verdict) {
        Cli run = judge(FIXTURES.resolve(file), NOON);
        assertThat(run.lastLine()).isEqualTo(verdict);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out() + run.err()).doesNotContain("SPECIMEN").doesNotContainPattern("\\d\\d");
    }

    @Test
    void a_card_is_good_through_its_expiry_day_in_the_shops_time_zone() {
        Path licence = FIXTURES.resolve("licence-adult.txt");
        assertThat(judge(licence, "2029-06-15T21:59:59Z").lastLine()).isEqualTo("PASS");
        assertThat(judge(licence, "2029-06-15T22:00:00Z").lastLine()).isEqualTo("FAIL document-expired");
    }

    @Test
    void what_is_no_document_is_refused_with_its_cause() throws IOException {
        Cli run = judge(Files.writeString(folder.resolve("list.txt"), "milk, eggs"), NOON);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.lastLine()).isEqualTo("FAIL malformed");
        assertThat(run.err()).hasLineCount(1).contains("not a licence barcode").doesNotContain("milk");
        assertThat(judge(sheet(), NOON).err()).contains("no readable");
        assertThat(judge(Files.write(folder.resolve("empty.txt"), new byte[0]), NOON)
                        .err())
                .contains("empty");
        assertThat(judge(Files.write(folder.resolve("photo.heic"), new byte[20_000]), NOON)
                        .err())
                .contains("16 KiB", "PNG");
    }

    @Test
    void an_image_of_two_documents_is_refused_but_another_barcode_is_passed_over() throws IOException {
        byte[] adult = SpecimenLicence.ADULT.barcode(Sample.TODAY);
        Cli two = judge(sheet(adult, SpecimenLicence.MINOR.barcode(Sample.TODAY)), NOON);
        assertThat(two.status()).isEqualTo(1);
        assertThat(two.err()).contains("more than one document");
        assertThat(judge(sheet(Sample.SMALL_QR.content(), adult), NOON).lastLine())
                .isEqualTo("PASS");
    }

    private static Path sheet(byte[]... codes) throws IOException {
        BufferedImage sheet = new BufferedImage(900, 900, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < codes.length; i++) {
            Images.draw(sheet.getSubimage(0, 450 * i, 900, 450), Shot.modules(BarcodeFormat.PDF_417, codes[i]), 3, 30);
        }
        return Files.write(folder.resolve("sheet.png"), Images.file(sheet, "png"));
    }
}
