package app.carded.ui.demo;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.ui.OnScreen;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

class PracticePaneTest extends OnScreen {

    @Test
    void one_click_passes_an_adult_and_every_screen_is_marked_as_practice() {
        openPractice();
        assertThat(isShown("#practice-ribbon")).isTrue();
        picture("demo");

        tap("#customer-es-adult");

        await("#pass");
        assertThat(isShown("#practice-ribbon")).isTrue();
    }

    @Test
    void an_expired_borrowed_replayed_or_unlisted_credential_fails_the_open_check() {
        openPractice();
        for (String customer : List.of("expired", "borrowed", "replayed", "unlisted")) {
            tap("#category-tobacco");
            await("#qr");
            tap("#customer-es-" + customer);
            await("#fail");
            assertThat(texts()).contains("Tobacco");
            tap("#next");
        }
    }

    @Test
    void another_wallet_turns_the_screen_to_its_own_code() {
        openPractice();
        onFx(() -> ((ComboBox<?>) shell().scene().lookup("#credential"))
                .getSelectionModel()
                .selectLast());
        Node adult = await(".customer");

        tap("#" + adult.getId());

        await("#pass");
        assertThat(adult.getId()).doesNotStartWith("customer-es-");
    }
}
