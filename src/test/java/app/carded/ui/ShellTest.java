package app.carded.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class ShellTest extends OnScreen {

    @Test
    void in_kiosk_mode_the_window_closes_only_once_the_guard_has_let_a_manager_in() {
        Shell shell = shell();
        AtomicReference<Runnable> admitted = new AtomicReference<>();
        onFx(() -> {
            shell.guardLeaving(admitted::set);
            shell.setKioskMode(true);
        });

        push(KeyCode.ESCAPE);
        askToClose(shell);

        assertThat(fromFx(() -> shell.stage().isFullScreen() && shell.stage().isShowing()))
                .isTrue();
        onFx(admitted.get());
        assertThat(fromFx(shell.stage()::isShowing)).isFalse();
    }

    @Test
    void kiosk_mode_comes_back_when_the_desktop_ends_it_and_stays_left_when_a_manager_does() {
        Shell shell = shell();
        onFx(() -> shell.setKioskMode(true));

        onFx(() -> shell.stage().setFullScreen(false));
        until("it fills the screen again", shell.stage()::isFullScreen);

        onFx(shell::leaveKioskMode);
        onFx(() -> shell.setKioskMode(true));
        assertThat(fromFx(shell.stage()::isFullScreen)).isFalse();
    }

    @Test
    void an_ordinary_window_closes_without_a_manager() {
        Shell shell = shell();
        onFx(() -> shell.guardLeaving(never -> {}));

        askToClose(shell);

        assertThat(fromFx(shell.stage()::isShowing)).isFalse();
    }

    @Test
    void an_unforeseen_failure_is_named_and_never_quoted() {
        shell().work().run(() -> {
            throw new IllegalStateException("born 1990-04-01");
        });

        awaitText("unexpected IllegalStateException");
        assertThat(texts()).noneMatch(text -> text.contains("1990"));
    }

    @Test
    void the_pin_pad_takes_taps_and_keys_up_to_its_length_and_shows_only_dots() {
        Shell shell = shell();
        List<String> entered = new CopyOnWriteArrayList<>();
        onFx(() -> shell.show(Screen.of(NumberPad.forPin(shell, 4, entered::add))));

        tap("#key-4");
        tap("#key-7");
        tap("#key-erase");
        write("9x0123");
        push(KeyCode.ENTER);

        assertThat(entered).containsExactly("4901");
        assertThat(texts()).contains("●●●●");
        Looks.assertFits(shell);
    }

    private static void askToClose(Shell shell) {
        onFx(() -> shell.stage().fireEvent(new WindowEvent(shell.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
    }
}
