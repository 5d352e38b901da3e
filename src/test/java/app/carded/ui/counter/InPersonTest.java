package app.carded.ui.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.carded.check.Check;
import app.carded.issuance.Offer;
import app.carded.journal.Entry;
import app.carded.staff.Role;
import app.carded.staff.Session;
import app.carded.testing.Client;
import app.carded.testing.Visit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InPersonTest extends AtTheCounter {
    @Test
    void an_in_person_check_needs_a_pin_and_wrong_ones_bring_a_delay() {
        openWith(Map.of());
        staff().add("Office", Role.MANAGER, "9999", "test");
        tap("#in-person-alcohol");
        signIn(PIN);
        awaitText("Choose your name first.");
        tap("Office");
        tap("#key-enter");
        awaitText("That PIN is wrong.");
        tapDigits("1");
        tapDigits("2");
        awaitText("Try again in 5 s.");
        shot("counter-sign-in");

        tap("Morning shift");
        tapDigits(PIN);
        await("#choices");
        assertThat(decisions()).isEmpty();
    }

    @Test
    void two_taps_from_idle_record_an_estimate_or_a_refusal() {
        openSignedIn(Map.of());
        shot("counter-idle");
        tap("#in-person-alcohol");
        await("#choices");
        picture("in-person");
        tap("#estimate-30-standard");
        await("#pass");
        assertThat(isShown("#take-away")).isFalse();

        type(KeyCode.ESCAPE);
        tap("#in-person-tobacco");
        tap("#refuse-intoxicated");
        await("#fail");
        assertThat(decisions()).containsExactly("estimate ok", "refusal intoxicated");
    }

    @Test
    void an_estimate_inside_the_margin_asks_for_proof_and_the_typed_date_closes_the_tills_check() {
        openSignedIn(Map.of());
        Client.Opened check = kiosk.client().open("alcohol");
        tap("#in-person");
        tap("#estimate-18-standard");
        await("#ask-for-proof");
        assertThat(isShown("#estimate-30-standard")).isFalse();
        assertThat(kiosk.client().state(check)).isEqualTo("pending");

        write("30021990").type(KeyCode.ENTER);
        awaitText("no possible date");
        shot("counter-proof");
        type(KeyCode.BACK_SPACE, 8).write("16062009").type(KeyCode.ENTER);
        await("#pass");
        assertThat(kiosk.client().state(check)).isEqualTo("pass");
        assertThat(texts()).noneMatch(text -> text.contains("2009"));
        assertThat(decisions()).containsExactly("estimate estimate-within-margin", "document-typed ok");
    }

    @Test
    void two_taps_from_an_expired_check_record_a_new_row_with_the_tills_reference() {
        openSignedIn(Map.of());
        Client.Opened check = kiosk.client().openWith("{\"category\":\"alcohol\",\"reference\":\"basket 7\"}");
        await("#qr");
        clock.advance(Check.LIFE);
        await("#expired");
        tap("#in-person");
        tap("#estimate-50-basic");
        await("#pass");
        assertThat(kiosk.client().state(check)).isEqualTo("expired");
        assertThat(kiosk.journal())
                .extracting(Entry::outcome, Entry::reference)
                .endsWith(tuple("expired", "basket 7"), tuple("pass", "basket 7"));
    }

    @Test
    void an_idle_lock_or_a_tap_on_the_name_asks_for_the_pin_again() {
        openSignedIn(Map.of("counter.idle_lock_minutes", 1));
        tap("#in-person-alcohol");
        await("#choices");
        clock.advance(Duration.ofMinutes(1));
        tap("#estimate-30-standard");
        signIn(PIN);
        await("#choices");
        assertThat(decisions()).isEmpty();

        type(KeyCode.ESCAPE);
        tap("#lock");
        tap("#in-person-alcohol");
        await("#sign-in");
    }

    @Test
    void the_second_half_of_a_double_tap_decides_nothing() {
        openSignedIn(Map.of());
        tap("#in-person-alcohol");
        Button passing = (Button) await("#estimate-50-basic");
        List<Boolean> armed = Stream.of(2, 1)
                .map(clicks -> fromFx(() -> {
                    passing.fireEvent(new MouseEvent(
                            MouseEvent.MOUSE_PRESSED,
                            0,
                            0,
                            0,
                            0,
                            MouseButton.PRIMARY,
                            clicks,
                            false,
                            false,
                            false,
                            false,
                            true,
                            false,
                            false,
                            false,
                            false,
                            true,
                            null));
                    return passing.isArmed();
                }))
                .toList();
        assertThat(armed).containsExactly(false, true);
    }

    @Test
    void a_wallet_that_passes_meanwhile_earns_no_offer() {
        openSignedIn(Map.of("counter.take_away", true));
        Visit visit = Visit.to(kiosk, "es");
        tap("#in-person");
        await("#choices");
        assertThat(visit.answer()).isEqualTo("pass");
        await("#pass");
        assertThat(isShown("#take-away")).isFalse();
    }

    @Test
    void an_offer_never_shows_its_qr_and_its_code_together_and_ends_with_its_time() {
        openSignedIn(Map.of("counter.take_away", true));
        tap("#in-person-alcohol");
        tap("#estimate-30-standard");
        await("#take-away");
        shot("counter-pass");
        tap("#take-away");
        await("#offer-qr");
        picture("take-away");
        assertThat(isShown("#transaction-code")).isFalse();
        tap("#turn");
        await("#transaction-code");
        shot("counter-code");
        assertThat(isShown("#offer-qr")).isFalse();

        clock.advance(Offer.LIFE);
        await("#offer-ended");
        tap("#done");
        await("#idle");
    }

    @Test
    void leaving_kiosk_mode_takes_a_managers_pin_and_a_cashiers_will_not_do() {
        openSignedIn(Map.of());
        staff().add("Office", Role.MANAGER, "9999", "test");
        AtomicBoolean left = new AtomicBoolean();
        onFx(() -> new Gate(shell(), new Session(staff(), () -> Duration.ofMinutes(5)))
                .requireManager(() -> left.set(true)));
        signIn(PIN);
        awaitText("That PIN is wrong.");
        assertThat(left).isFalse();
        tapDigits("9999");
        until("the manager is let out", left::get);
    }

    @ParameterizedTest
    @ValueSource(strings = {"es", "de", "fr"})
    void the_choices_fit_the_smallest_window_in_each_language_with_large_text(String language) {
        openSignedIn(Map.of("store.language", language, "window.large_text", true));
        tap("#in-person-alcohol");
        Node choices = await("#choices");
        shot("counter-choices-" + language);
        List<String> cutOff = fromFx(() -> visibleIn(choices)
                .filter(Labeled.class::isInstance)
                .map(Labeled.class::cast)
                .filter(label -> label.localToScene(label.getLayoutBounds()).getMaxY() > 600
                        || (label.lookup(".text") instanceof Text text
                                && text.getText().endsWith("...")))
                .map(Labeled::getText)
                .toList());
        assertThat(cutOff).isEmpty();
    }
}
