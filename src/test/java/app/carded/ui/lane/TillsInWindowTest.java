package app.carded.ui.lane;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.testing.Client;
import app.carded.ui.Looks;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TillsInWindowTest extends AtTheCounter {

    @BeforeEach
    void open() {
        openWindow();
    }

    @Test
    void a_tills_check_shows_with_its_reference_and_so_does_its_verdict() {
        Client.Opened check = tillOpens("receipt 4711");

        assertThat(scan()).isEqualTo(check.link("es"));
        assertThat(texts()).contains("Till: receipt 4711");
        answer(customer());
        await("#pass");
        assertThat(texts()).contains("Till: receipt 4711");
    }

    @Test
    void a_check_that_the_till_draws_itself_stays_out_of_the_window() {
        answer(customerOf(kiosk.client().openWith("{\"category\":\"alcohol\",\"display\":false}")));

        assertThat(isShown("#idle")).isTrue();
    }

    @Test
    void a_new_check_replaces_a_pass_at_once() {
        answer(customerOf(tillOpens("first")));
        await("#pass");

        Client.Opened second = tillOpens("second");

        assertThat(isShown("#pass")).isFalse();
        assertThat(scan()).isEqualTo(second.link("es"));
    }

    @Test
    void checks_wait_their_turn_in_order() {
        Client.Opened first = tillOpens("first");
        Client.Opened second = tillOpens("second");
        tillOpens("third");

        awaitText("2 waiting");
        assertThat(scan()).isEqualTo(first.link("es"));
        answerWithAnotherKey(customer());
        await("#fail");
        clock.advance(Duration.ofSeconds(3));
        assertThat(scan()).isEqualTo(second.link("es"));
    }

    @Test
    void the_pass_of_a_check_that_is_not_on_the_screen_is_never_shown() {
        Client.Opened shown = tillOpens("shown");
        answer(customerOf(tillOpens("behind")));

        assertThat(isShown("#pass")).isFalse();
        assertThat(isShown("#waiting")).isFalse();
        assertThat(scan()).isEqualTo(shown.link("es"));
        tap("#cancel");
        await("#idle");
        assertThat(outcomes()).containsExactly("pass", "cancelled");
    }

    @Test
    void the_cashier_can_send_a_check_to_the_back_of_the_queue() {
        Client.Opened first = tillOpens("first");
        tillOpens("second");

        tap("#waiting");
        awaitText("Till: second");
        tap("#cancel");
        awaitText("Till: first");
        assertThat(kiosk.client().state(first)).isEqualTo("pending");
    }

    @Test
    void a_check_that_the_till_cancels_is_neither_pass_nor_fail() {
        Client.Opened check = tillOpens("void");
        await("#qr");

        kiosk.client().till("DELETE", "/v1/checks/" + check.id(), "");

        await("#cancelled");
        assertThat(texts()).doesNotContain("PASS", "FAIL");
    }

    @Test
    void a_tills_check_does_not_take_a_screen_from_someone_who_is_using_it() {
        tap("#basket");
        await("#mixed-basket");
        Client.Opened check = tillOpens("lane 2");

        await("#till-waiting");
        assertThat(isShown("#mixed-basket")).isTrue();
        tap("#till-waiting");
        assertThat(scan()).isEqualTo(check.link("es"));
        assertThat(isShown("#till-waiting")).isFalse();
    }

    @Test
    void a_long_reference_with_line_breaks_leaves_the_code_and_the_buttons_in_place() {
        tillOpens("PASS\\n".repeat(50));

        await("#qr");
        Looks.assertFits(shell());
        assertThat(texts()).noneMatch(text -> text.contains("\n"));
    }
}
