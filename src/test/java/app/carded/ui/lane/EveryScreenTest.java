package app.carded.ui.lane;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Check;
import app.carded.testing.Client;
import app.carded.ui.Looks;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walks through the lane's screens in each language. The screenshots land in {@code target/screens}. */
class EveryScreenTest extends AtTheCounter {
    private static final List<String> IN_THE_DOCS = List.of("idle", "qr", "pass", "fail");

    private String variant;

    @ParameterizedTest
    @CsvSource({
        "en, false, es, 1024, 600",
        "en, false, es, 1920, 1080",
        "es, true, es, 1024, 600",
        "de, true, de, 1024, 600",
        "fr, true, gb-eng, 1024, 600"
    })
    void nothing_is_cut_off_or_unlabelled(String language, boolean largeText, String preset, int width, int height) {
        variant = width == 1024 && !largeText ? language : language + "-large";
        shop(preset);
        trustEuIssuer();
        kiosk.set("store.language", language);
        kiosk.set("window.large_text", largeText);
        openWindow();
        onFx(() -> {
            desk.lane().onManager(() -> {});
            shell().home();
        });
        resize(width, height);
        inspect("idle");

        tap("#basket");
        tap("#category-tobacco");
        inspect("mixed-basket");
        tap("#back");

        Client.Opened first = tillOpens("0042-118");
        Client.Opened second = tillOpens("0042-119");
        await("#waiting");
        for (String profile : first.links().keySet()) {
            onFx(() -> desk.lane().turnTo(profile));
            assertWhole();
        }
        onFx(() -> desk.lane().turnTo("es"));
        inspect("qr");
        answer(customerOf(first));
        inspect("pass");
        tap("#next");
        await("#qr");
        answerWithAnotherKey(customerOf(second));
        inspect("fail");

        tillOpens("0042-120");
        await("#qr");
        clock.advance(Check.LIFE);
        inspect("expired");

        kiosk.set("wallets.enabled", List.of("es"));
        kiosk.client().openWith("{\"minimumAge\":21}");
        inspect("cannot-check");
    }

    private void inspect(String id) {
        await("#" + id);
        if (variant.equals("en") && IN_THE_DOCS.contains(id)) {
            picture(id);
        } else {
            shot(id + "-" + variant);
        }
        assertWhole();
    }

    private void assertWhole() {
        Looks.assertFits(shell());
        assertThat(Looks.cutShort(shell())).isEmpty();
    }
}
