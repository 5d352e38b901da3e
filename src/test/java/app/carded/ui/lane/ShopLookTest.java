package app.carded.ui.lane;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.settings.StoreSettings;
import app.carded.storage.Home;
import app.carded.testing.Client;
import app.carded.ui.Looks;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** What a shop can change about its window. */
class ShopLookTest extends AtTheCounter {

    @Test
    void the_idle_screen_has_the_shops_name_and_follows_its_date_and_language() {
        openWindow();
        assertThat(texts()).contains("Corner Shop", "Monday 12 October 2026", "Born on or before 12 Oct 2008");

        // Past midnight in Madrid, but not yet in UTC.
        clock.set(Instant.parse("2026-10-12T22:30:00Z"));
        kiosk.set("store.language", "de");

        awaitText("Dienstag, 13. Oktober 2026");
        assertThat(texts()).contains("Geboren bis 13.10.2008");
    }

    @Test
    void large_text_is_larger() {
        openWindow();
        double usual = fromFx(
                () -> ((Label) shell().scene().lookup("#today")).getFont().getSize());

        onFx(() -> shell().setLargeText(true));

        until(
                "the text has grown",
                () -> ((Label) shell().scene().lookup("#today")).getFont().getSize() > 1.15 * usual);
    }

    @Test
    void a_wide_logo_and_the_longest_name_leave_the_buttons_in_the_window() throws IOException {
        shop("es");
        saveLogo(Logo.MAX_SIDE, 100);
        kiosk.set("store.logo", "logo.png");
        kiosk.set("store.name", "W".repeat(StoreSettings.LONGEST_NAME));
        openWindow();

        assertThat(await("#logo").getLayoutBounds().getWidth()).isLessThan(200);
        Looks.assertFits(shell());
        shot("logo");
    }

    @Test
    void a_logo_that_is_too_large_damaged_or_missing_is_a_warning() throws IOException {
        Logo logo = new Logo(new Home(folder));
        Path file = saveLogo(Logo.MAX_SIDE + 1, 1);
        assertThat(problemWith(logo)).contains("more than 2048 pixels");

        Files.write(file, Arrays.copyOf(Files.readAllBytes(saveLogo(64, 64)), 40));
        assertThat(problemWith(logo)).contains("no picture");

        Files.write(file, new byte[Logo.MAX_BYTES + 1]);
        assertThat(problemWith(logo)).contains("2 MiB");

        Files.delete(file);
        assertThat(problemWith(logo)).contains("does not exist");
    }

    @Test
    void a_dozen_categories_can_all_be_reached() {
        shop("es");
        IntStream.range(0, 10).forEach(i -> kiosk.set("categories.kind-" + i + ".age", 16));
        openWindow();
        shot("dozen");

        onFx(() -> ((ScrollPane) shell().scene().lookup("#idle .scroll-pane")).setVvalue(1));
        tap("#category-kind-9");

        await("#qr");
        assertThat(texts()).contains("kind-9");
    }

    @Test
    void the_customers_monitor_has_the_code_and_the_verdict_and_none_of_the_staffs_screens() {
        shop("es");
        kiosk.set("window.customer_screen", true);
        secondMonitor = Optional.of(new Rectangle2D(1100, 0, 800, 600));
        openWindow();
        until("it has opened", () -> customerScene().isPresent());
        Scene customer = fromFx(ShopLookTest::customerScene).orElseThrow();

        tap("#basket");
        await("#mixed-basket");
        assertThat(words(customer)).containsExactly("Corner Shop", "You can prove your age here with your phone");
        tap("#back");

        Client.Opened check = tillOpens("0042-118");
        tap("#wallet-page");
        assertThat(read(screenshot(customer))).isEqualTo(check.link("page"));

        answerWithAnotherKey(customerOf(check));
        await("#fail");
        assertThat(words(customer))
                .contains("FAIL", "Please speak to the cashier")
                .doesNotContain("Next customer");
        tap("#next");
        await("#idle");
        assertThat(words(customer)).doesNotContain("FAIL");
    }

    private static Optional<Scene> customerScene() {
        return Window.getWindows().stream()
                .map(Window::getScene)
                .filter(scene -> scene != null && scene.lookup("#customer-display") != null)
                .findFirst();
    }

    private static List<String> words(Scene scene) {
        return fromFx(() -> textsIn(scene.getRoot()).toList());
    }

    private Path saveLogo(int width, int height) throws IOException {
        Path file = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        return file;
    }

    private static String problemWith(Logo logo) {
        List<String> warnings = new ArrayList<>();
        assertThat(logo.read("logo.png", warnings::add)).isEmpty();
        return String.join("\n", warnings);
    }
}
