package app.carded.ui.lane;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Check;
import app.carded.check.Decision;
import app.carded.evidence.Reason;
import app.carded.evidence.Verdict;
import app.carded.journal.Entry;
import app.carded.testing.Visit;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CheckInWindowTest extends AtTheCounter {

    @Test
    void an_adult_passes_from_the_tap_through_the_pixels_and_https() {
        openWindow();
        tap("#category-alcohol");
        answer(customer());

        await("#pass");
        assertThat(texts())
                .containsExactlyInAnyOrder(
                        "PASS", "Go ahead with this sale", "Alcohol", "17:42:07", "Clears in 6 s", "Next customer");
        assertThat(outcomes()).containsExactly("pass");
    }

    @Test
    void a_forged_answer_fails_and_the_screen_gives_no_reason() {
        openWindow();
        tap("#category-tobacco");
        answerWithAnotherKey(customer());

        await("#fail");
        assertThat(texts())
                .isSubsetOf(
                        "FAIL", "Do not sell", "Tobacco", "17:42:07", "Clears in 6 s", "In person", "Next customer");
        assertThat(outcomes()).containsExactly("fail");
    }

    @Test
    void a_verdict_runs_down_and_clears_by_itself() {
        openWindow();
        tap("#category-alcohol");
        answer(customer());
        await("#pass");

        clock.advance(Duration.ofSeconds(4));
        awaitText("Clears in 2 s");
        clock.advance(Duration.ofSeconds(2));
        await("#idle");
    }

    @Test
    void a_check_counts_down_and_expires_as_neither_pass_nor_fail() {
        openWindow();
        tap("#category-alcohol");
        String first = scan();
        awaitText("2:00 left");
        clock.advance(Duration.ofSeconds(55));
        awaitText("1:05 left");
        clock.advance(Duration.ofSeconds(65));

        await("#expired");
        assertThat(texts()).doesNotContain("PASS", "FAIL");
        tap("#again");
        assertThat(scan()).isNotEqualTo(first);
        assertThat(outcomes()).containsExactly("expired");
    }

    @Test
    void cancel_closes_the_check_so_that_its_code_is_dead() {
        openWindow();
        tap("#category-alcohol");
        Visit late = customer();
        tap("#cancel");

        await("#idle");
        assertThat(late.post(late.wallet().body()).statusCode()).isEqualTo(400);
        assertThat(outcomes()).containsExactly("cancelled");
    }

    @Test
    void a_double_tap_opens_one_check() {
        openWindow();
        Button alcohol = (Button) await("#category-alcohol");
        onFx(() -> {
            alcohol.fire();
            alcohol.fire();
        });
        tap("#cancel");

        await("#idle");
        assertThat(kiosk.kiosk().checks().openCount()).isZero();
        assertThat(outcomes()).hasSize(1);
    }

    @Test
    void a_mixed_basket_is_one_check_for_all_its_goods() {
        shop("de");
        openWindow();
        tap("#basket");
        assertThat(await("#show-code").isDisabled()).isTrue();
        tap("#category-tobacco");
        tap("#category-beer-wine");
        tap("#show-code");
        answer(customer());

        await("#pass");
        assertThat(kiosk.journal()).extracting(Entry::category).containsExactly("beer-wine+tobacco");
    }

    @Test
    void the_keyboard_alone_makes_and_ends_a_check() {
        openWindow();
        push(KeyCode.DIGIT2);
        await("#qr");
        push(KeyCode.DIGIT2);
        awaitText("Scan this with your wallet app");
        push(KeyCode.ESCAPE);
        await("#idle");

        for (int tabs = 0; tabs < 6 && !fromFx(await("#category-alcohol")::isFocused); tabs++) {
            push(KeyCode.TAB);
        }
        push(KeyCode.SPACE);
        answer(customer());
        await("#pass");
        push(KeyCode.ENTER);
        await("#idle");
        assertThat(kiosk.journal()).extracting(Entry::category).containsExactly("tobacco", "alcohol");
    }

    @Test
    void an_in_person_decision_ends_in_the_same_verdict() {
        openWindow();
        AtomicReference<Check> handed = new AtomicReference<>();
        onFx(() -> desk.lane().onInPerson(handed::set));
        tap("#category-alcohol");
        tap("#in-person");
        until("the check is handed over", () -> handed.get() != null);

        kiosk.kiosk().checks().decide(handed.get(), terms -> Decision.of(Verdict.of(Reason.NO_PROOF), "refusal"));

        await("#fail");
    }
}
