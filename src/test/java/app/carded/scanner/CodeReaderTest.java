package app.carded.scanner;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Refusal;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeReaderTest {
    private static List<byte[]> codesIn(BufferedImage image, String format) throws IOException {
        return Picture.of(Images.file(image, format)).orElseThrow().codes();
    }

    @ParameterizedTest
    @EnumSource(names = {"QR_CODE", "PDF_417", "DATA_MATRIX"})
    void every_byte_survives_at_any_size_with_or_without_a_margin(BarcodeFormat format) throws IOException {
        byte[] content = new byte[256];
        IntStream.range(0, content.length).forEach(i -> content[i] = (byte) i);
        BitMatrix modules = Shot.modules(format, content);
        for (int[] scaleAndMargin : new int[][] {{1, 0}, {1, 10}, {2, 0}, {3, 20}, {9, 60}}) {
            assertThat(codesIn(Images.drawn(modules, scaleAndMargin[0], scaleAndMargin[1]), "png"))
                    .as(Arrays.toString(scaleAndMargin))
                    .containsExactly(content);
        }
    }

    @Test
    void a_qr_in_several_modes_or_marked_as_utf_8_gives_its_bytes() throws WriterException, IOException {
        String mixed = "abc\n" + "0".repeat(40) + "SPECIMEN".repeat(4) + "xyz";
        BitMatrix compact =
                new QRCodeWriter().encode(mixed, BarcodeFormat.QR_CODE, 0, 0, Map.of(EncodeHintType.QR_COMPACT, true));
        assertThat(codesIn(Images.drawn(compact, 4, 0), "png")).containsExactly(mixed.getBytes(US_ASCII));
        BitMatrix marked = new QRCodeWriter()
                .encode("año", BarcodeFormat.QR_CODE, 0, 0, Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"));
        assertThat(codesIn(Images.drawn(marked, 4, 0), "png")).containsExactly("año".getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void each_common_image_format_is_read(String format) throws IOException {
        byte[] licence = Sample.LICENCE.content();
        assertThat(codesIn(Images.drawn(Shot.modules(BarcodeFormat.PDF_417, licence), 3, 30), format))
                .containsExactly(licence);
    }

    @Test
    void a_transparent_background_is_paper_and_each_of_two_codes_is_found() throws IOException {
        byte[] licence = Sample.LICENCE.content();
        byte[] other = Sample.SMALL_QR.content();
        BufferedImage sheet = new BufferedImage(1200, 500, BufferedImage.TYPE_INT_ARGB);
        Images.draw(sheet, Shot.modules(BarcodeFormat.PDF_417, licence), 3, 30);
        Images.draw(sheet.getSubimage(850, 0, 350, 350), Shot.modules(BarcodeFormat.QR_CODE, other), 4, 30);
        assertThat(codesIn(sheet, "png")).containsExactlyInAnyOrder(licence, other);
    }

    @Test
    void an_image_that_claims_too_many_pixels_is_refused_before_it_is_decoded() throws IOException {
        byte[] file = Images.file(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png");
        ByteBuffer.wrap(file).putInt(16, 5001).putInt(20, 5000);
        assertThatThrownBy(() -> Picture.of(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("5001 by 5000", "25 million");
    }

    @Test
    void a_cut_image_is_refused_and_text_is_no_image() throws IOException {
        byte[] file = Images.file(Images.drawn(Shot.modules(BarcodeFormat.QR_CODE, new byte[50]), 4, 10), "png");
        assertThatThrownBy(() -> Picture.of(Arrays.copyOf(file, 80)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("damaged");
        assertThat(Picture.of(Sample.LICENCE.content())).isEmpty();
        assertThat(Picture.of(new byte[0])).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 700", "700, 3", "17, 17", "320, 240"})
    void noise_of_any_shape_holds_no_code(int width, int height) {
        byte[] noise = new byte[width * height];
        new Random(width).nextBytes(noise);
        Frame frame = new Frame(width, height, noise);
        assertThat(CodeReader.read(frame)).isEmpty();
        assertThat(CodeReader.findDrawn(frame)).isEmpty();
    }

    @Test
    void padded_rows_of_a_camera_buffer_are_skipped() {
        ByteBuffer rgb = ByteBuffer.wrap(new byte[] {8, 8, 8, -1, 0, 40, 0, -1}).position(8);
        assertThat(Frame.ofRgb(1, 2, rgb).argb()).containsExactly(0xff080808, 0xff141414);
    }
}
