package app.carded.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Bytes;
import app.carded.input.Refusal;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QrCodeTest {

    /** With the standard's mask alone, several of each forty are not found. */
    @ParameterizedTest
    @ValueSource(ints = {170, 460, 750})
    void a_reader_finds_every_code_whatever_its_data_looks_like(int length) throws ReaderException {
        Random random = new Random(length);
        for (int i = 0; i < 40; i++) {
            byte[] noise = new byte[length * 3 / 4];
            random.nextBytes(noise);
            String link = "av://?" + Bytes.base64url(noise);
            QrCode code = QrCode.of(link);
            int scale = 600 / code.side();
            BitMatrix dark = code.picture(scale);
            int side = dark.getWidth();
            int[] rgb = IntStream.range(0, side * side)
                    .map(at -> dark.get(at % side, at / side) ? 0 : 0xffffff)
                    .toArray();
            BinaryBitmap picture = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, rgb)));

            assertThat(new QRCodeReader()
                            .decode(picture, Map.of(DecodeHintType.TRY_HARDER, true))
                            .getText())
                    .isEqualTo(link);
        }
    }

    @Test
    void a_link_that_no_code_can_hold_is_refused() {
        assertThatThrownBy(() -> QrCode.of("x".repeat(3000)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("too long");
    }
}
