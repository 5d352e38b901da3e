package app.carded.ui.lane;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Refusal;
import app.carded.settings.WalletSettings;
import app.carded.testing.Client;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalletTabsTest extends AtTheCounter {

    @Test
    void the_shops_default_comes_first_and_each_other_wallet_is_one_tap_away() {
        shop("es");
        trustEuIssuer();
        kiosk.set("wallets.default", "eudi");
        openWindow();
        Client.Opened check = tillOpens("");

        assertThat(scan()).isEqualTo(check.link("eudi"));
        assertThat(tabs()).startsWith("eudi").containsExactlyInAnyOrderElementsOf(WalletSettings.PROFILES);
        tap("#wallet-eu-av");
        awaitText("Age Verification app");
        assertThat(scan()).isEqualTo(check.link("eu-av"));
    }

    @Test
    void a_wallet_for_which_no_issuer_is_trusted_has_no_tab() {
        openWindow();
        tap("#category-alcohol");

        await("#qr");
        assertThat(tabs()).containsExactly("es", "w3c", "page");
    }

    /** At 16 the EU link asks for two thresholds, and is at its longest. */
    @ParameterizedTest
    @ValueSource(ints = {16, 18})
    void every_code_decodes_from_a_blurred_half_size_screenshot_of_the_smallest_window(int age) {
        shop("es");
        trustEuIssuer();
        openWindow();
        Client.Opened check = kiosk.client().openWith("{\"minimumAge\":" + age + "}");
        await("#qr");

        assertThat(tabs()).hasSameSizeAs(WalletSettings.PROFILES);
        for (String profile : tabs()) {
            onFx(() -> desk.lane().turnTo(profile));
            BufferedImage window = screenshot();
            assertThat(List.of(window.getWidth(), window.getHeight())).containsExactly(1024, 600);
            assertThat(readEitherWayUp(blurred(halved(window)))).as(profile).isEqualTo(check.link(profile));
        }
    }

    private List<String> tabs() {
        return fromFx(() -> visibleIn(shell().scene().getRoot())
                .map(node -> String.valueOf(node.getId()))
                .filter(id -> id.startsWith("wallet-"))
                .map(id -> id.substring("wallet-".length()))
                .toList());
    }

    /** The nonce is random, and about one still picture in 400 misleads zxing. A phone would take another frame. */
    private static String readEitherWayUp(BufferedImage picture) {
        try {
            return read(picture);
        } catch (Refusal misled) {
            AffineTransform halfTurn =
                    AffineTransform.getQuadrantRotateInstance(2, picture.getWidth() / 2.0, picture.getHeight() / 2.0);
            return read(new AffineTransformOp(halfTurn, AffineTransformOp.TYPE_NEAREST_NEIGHBOR).filter(picture, null));
        }
    }

    private static BufferedImage halved(BufferedImage picture) {
        BufferedImage half = new BufferedImage(picture.getWidth() / 2, picture.getHeight() / 2, picture.getType());
        Graphics2D pen = half.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(picture, 0, 0, half.getWidth(), half.getHeight(), null);
        pen.dispose();
        return half;
    }

    /** A 3x3 Gaussian, applied after the halving, where it does most harm. */
    private static BufferedImage blurred(BufferedImage picture) {
        float[] weights = {1, 2, 1, 2, 4, 2, 1, 2, 1};
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= 16;
        }
        return new ConvolveOp(new Kernel(3, 3, weights), ConvolveOp.EDGE_NO_OP, null).filter(picture, null);
    }
}
