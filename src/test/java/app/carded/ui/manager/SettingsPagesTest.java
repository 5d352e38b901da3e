package app.carded.ui.manager;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.age.Category;
import app.carded.age.SaleHours;
import app.carded.check.TillToken;
import app.carded.settings.PolicySettings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import javafx.scene.control.TextField;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SettingsPagesTest extends InTheOffice {
    @Test
    void goods_get_an_age_and_hours_and_never_less_than_the_presets_age() {
        enter("#section-rules", "#goods-edit");
        fill("#goods-age", "16");
        press("#hours-add");
        choose("#hours-first", "Saturday");
        choose("#hours-last", "Monday");
        choose("#hours-closes", "21:30");
        picture("manager-goods");
        save();
        Category alcohol = kiosk.shop().rulebook().rules().category("alcohol").orElseThrow();
        assertThat(alcohol.age()).isEqualTo(18);
        assertThat(alcohol.hours()).containsExactly(SaleHours.parse("sat-mon 08:00-21:30"));
        awaitText("Sat–Mon 08:00–21:30");

        select(1);
        pressAll("#goods-edit", "#goods-sold");
        save();
        press("#goods-add");
        fill("#goods-name", "Bebidas energéticas");
        fill("#goods-age", "16");
        save();
        awaitText("Not sold");
        shot("manager-rules");
        assertThat(kiosk.shop().rulebook().rules().categories())
                .extracting(goods -> goods.id() + " " + goods.age())
                .containsExactly("alcohol 18", "bebidas-energeticas 16");
    }

    @Test
    void the_policy_and_the_wallets_are_saved_with_the_files_comments_kept() {
        enter("#section-rules", "#tab-policy", "#policy-birth-date");
        choose("#policy-least-confidence", "Strict");
        fill("#policy-methods", "passport, documentScan");
        save();
        shot("manager-policy");
        assertThat(settings().policy().birthDate()).isFalse();
        assertThat(settings().policy().leastConfidence()).isEqualTo(PolicySettings.Confidence.STRICT);
        assertThat(settings().policy().methods()).containsOnly("passport", "documentscan");
        fill("#policy-methods", "");
        save();
        assertThat(settings().policy().methods()).isEmpty();

        pressAll("#tab-wallets", "#wallet-es");
        save();
        assertThat(settings().wallets().enabled())
                .doesNotContain("es")
                .contains(settings().wallets().first());
        assertThat(kiosk.home().settings()).content().contains("# The code that the window shows first.");
        assertThat(actions()).contains("Marta: settings-set", "Marta: settings-unset");
    }

    @Test
    void the_shop_takes_a_name_a_logo_and_a_language_and_refuses_what_is_no_picture() throws IOException {
        enter("#section-shop");
        fill("#store-name", "");
        press("#save");
        awaitText("The setting store.name cannot be");
        fill("#store-name", "La Esquina");
        pick("#store-logo", Files.writeString(folder.resolve("letter.png"), "Dear sir"));
        awaitText("is no picture");
        Path logo = folder.resolve("mark.png");
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        pick("#store-logo", logo);
        done();
        assertThat(kiosk.home().file(settings().store().logo().orElseThrow())).hasSameBinaryContentAs(logo);
        assertThat(settings().store().name()).isEqualTo("La Esquina");

        pressAll("#tab-window", "#window-at-login", "#window-customer-screen");
        choose("#scanner-camera-name", "Counter camera");
        save();
        assertThat(startAtLogin().isOn()).isTrue();
        assertThat(settings().window().customerScreen()).isTrue();
        assertThat(settings().scanner().cameraName()).contains("Counter camera");

        press("#tab-shop");
        choose("#store-language", "Español");
        choose("#store-preset", "Germany");
        save();
        awaitText("Nombre de la tienda");
        shot("manager-shop");
        assertThat(kiosk.shop().rulebook().rules().zone()).isEqualTo(ZoneId.of("Europe/Berlin"));
    }

    @Test
    void a_new_token_shuts_the_old_one_out_and_a_restart_reopens_the_window() {
        TillToken token = new TillToken(kiosk.home());
        String old = token.value();
        enter("#section-shop", "#tab-tills", "#till-rotation", "#confirm");
        assertThat(((TextField) await("#token")).getText())
                .isEqualTo(token.value())
                .isNotEqualTo(old);
        press("#sheet-close");
        fill("#till-cors-origins", "https://till.example");
        save();
        assertThat(settings().till().corsOrigins()).containsExactly("https://till.example");
        assertThat(actions()).contains("Marta: till-token-rotated");

        pressAll("#restart", "#confirm");
        until("the window asks to be reopened", () -> desk.shell().meanwhile().isPresent());
    }
}
