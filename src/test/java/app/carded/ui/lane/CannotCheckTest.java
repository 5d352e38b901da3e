package app.carded.ui.lane;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Clocks;
import app.carded.cli.Kiosk;
import app.carded.storage.Home;
import app.carded.testing.Client;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import app.carded.ui.Looks;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CannotCheckTest extends AtTheCounter {

    @Test
    void with_nobody_trusted_the_window_says_so_and_shows_no_code() {
        kiosk = TestKiosk.start(folder, "es", clock);
        openWindow();
        awaitText("There is no valid list of trusted issuers");

        tap("#category-alcohol");

        await("#cannot-check");
        assertThat(isShown("#qr")).isFalse();
        tap("#cancel");
        await("#obstacle");
        Visit.trustIssuer(kiosk, "K");
        until("the warning has gone", () -> shell().scene().lookup("#obstacle") == null);
    }

    @Test
    void an_obstacle_and_a_warning_in_large_german_leave_the_goods_their_room() {
        kiosk = TestKiosk.start(folder, "es", clock);
        kiosk.set("store.language", "de");
        kiosk.set("window.large_text", true);
        openWindow();

        await("#obstacle");
        await("#warnings");
        shot("idle-obstacle-de-large");
        Looks.assertFits(shell());
    }

    @Test
    void with_its_port_taken_the_window_says_so_and_shows_no_code() throws IOException {
        Home home = TestKiosk.newHome(folder, "es");
        Kiosk deaf = closing(Kiosk.open(home, Clocks.of(clock)));
        Visit.trustIssuer(new TestKiosk(home, deaf, new Client(home)), "K");
        closing(new ServerSocket(deaf.shop().settings().listener().port(), 1, InetAddress.getLoopbackAddress()));
        deaf.startAsFarAsPossible();
        open(deaf, Optional.empty());
        awaitText("Phones cannot reach this kiosk");

        tap("#category-alcohol");

        await("#cannot-check");
        assertThat(isShown("#qr")).isFalse();
    }

    @Test
    void outside_the_hours_of_sale_the_goods_say_so_and_no_check_opens() {
        shop("gb-sct");
        clock.set(Instant.parse("2026-10-12T21:30:00Z"));
        openWindow();
        awaitText("Not on sale at this hour");

        tap("#category-alcohol");

        await("#cannot-check");
        assertThat(kiosk.kiosk().checks().openCount()).isZero();
        tap("#back");
        tap("#category-tobacco");
        await("#qr");
    }

    @Test
    void a_sale_that_no_trusted_wallet_can_prove_shows_no_code() {
        kiosk = TestKiosk.start(folder, "us", clock);
        Visit.trustIssuer(kiosk, "K");
        openWindow();

        tap("#category-alcohol");

        awaitText("No wallet that this shop trusts can prove the age for this sale.");
        assertThat(isShown("#qr")).isFalse();
    }

    @Test
    void the_managers_warnings_are_on_the_idle_screen() {
        shop("es");
        kiosk.kiosk().health().warnFrom(() -> List.of("The list ends on Friday.", "The disk is nearly full."));
        openWindow();

        awaitText("The list ends on Friday.");
        tap("#warnings");
        awaitText("The disk is nearly full.");
    }
}
