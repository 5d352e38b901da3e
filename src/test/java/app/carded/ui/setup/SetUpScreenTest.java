package app.carded.ui.setup;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.manage.backup.Backup;
import app.carded.practice.ListManager;
import app.carded.practice.SpanishIssuer;
import app.carded.settings.SettingsFile;
import app.carded.staff.Role;
import app.carded.staff.SignIn;
import app.carded.staff.Staff;
import app.carded.storage.Home;
import app.carded.testing.Ports;
import app.carded.testing.TestKiosk;
import app.carded.ui.Shell;
import app.carded.ui.manager.FillingForms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetUpScreenTest extends FillingForms {
    @TempDir
    Path folder;

    private final AtomicBoolean done = new AtomicBoolean();
    private Home home;

    @BeforeEach
    void openOnAnEmptyHome() {
        home = new Home(folder.resolve("home"));
        Shell shell = shell();
        onFx(() -> shell.show(new SetUpScreen(shell, home, Clock.systemUTC(), files, () -> done.set(true))));
    }

    @Test
    void an_empty_home_becomes_a_tested_shop_that_trusts_a_list() throws IOException {
        fill("#store-name", "Corner Shop");
        shot("set-up-shop");
        press("#next");
        choose("#store-preset", "Spain");
        press("#law-confirmed");
        press("#next");
        awaitText("Choose the country and its time zone");
        choose("#store-time-zone", "Canary");
        press("#next");
        press("#back");
        await("#law-confirmed");
        picture("set-up-country");
        press("#next");
        fill("#staff-name", "Marta");
        keyIn("4711", "4712");
        awaitText("The two PINs differ");
        shot("set-up-manager");
        keyIn("4711", "4711");
        fill("#port", "70000");
        press("#next");
        awaitText("two different ports");
        fill("#port", String.valueOf(Ports.free()));
        fill("#till-port", String.valueOf(Ports.free()));
        shot("set-up-address");
        press("#next");
        press("#wallet-eudi");
        shot("set-up-wallets");
        assertThat(home.isSetUp()).isFalse();
        press("#next");

        awaitText("Nobody is trusted yet");
        picture("set-up-trust");
        ListManager publisher = new ListManager(Instant.now());
        press("#trust-by-fingerprint");
        fill("#trust-fingerprint", Certificates.fingerprint(publisher.certificate()));
        shot("set-up-fingerprint");
        press("#trust-accept");
        await("#said");
        press("#trust-from-file");
        pick(
                "#trust-list-file",
                Files.writeString(folder.resolve("issuers.jws"), publisher.issuerList(new SpanishIssuer())));
        press("#trust-accept");
        awaitText("Trusted issuers: 1");
        press("#next");
        await("#findings");
        shot("set-up-test");
        press("#open-kiosk");
        until("the set-up is done", done::get);

        try (Shop shop = Shop.open(home, Clock.systemUTC())) {
            assertThat(shop.rulebook().rules().zone()).isEqualTo(ZoneId.of("Atlantic/Canary"));
            assertThat(shop.settings().wallets().enabled()).containsExactly("es", "w3c", "eu-av", "page");
            assertThat(new Staff(shop.database(), shop.journal(), shop.clock()).signIn("Marta", "4711", Role.MANAGER))
                    .isInstanceOf(SignIn.Admitted.class);
            assertThat(actions(shop))
                    .contains("Marta: preset-confirmed", "Marta: trust-add-signer", "Marta: trust-import");
        }
    }

    @Test
    void a_change_of_language_counts_at_once_and_keeps_the_answers() {
        fill("#store-name", "La Esquina");
        choose("#store-language", "Español");
        awaitText("Nombre de la tienda");
        assertThat(((TextField) await("#store-name")).getText()).isEqualTo("La Esquina");
    }

    @Test
    void a_finger_on_a_text_field_brings_keys_that_type_into_it() {
        TextField name = (TextField) await("#store-name");
        press("#store-name");
        assertThat(isShown("#touch-keys")).as("after a mouse's click").isFalse();
        onFx(() -> name.fireEvent(new MouseEvent(
                MouseEvent.MOUSE_CLICKED,
                0,
                0,
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                true,
                false,
                true,
                null)));
        List.of("#keys-capitals", "S", "#keys-capitals", "x", "#keys-erase", "#keys-accents", "í")
                .forEach(this::press);
        shot("set-up-keys");
        assertThat(name.getText()).isEqualTo("Sí");
    }

    @Test
    void a_new_computer_is_set_up_from_a_backup() {
        Path backup = folder.resolve("old.backup");
        try (Shop old = Shop.open(TestKiosk.newHome(folder.resolve("old"), "de"), Clock.systemUTC())) {
            new Backup(old).write(backup, "correct horse battery", "Marta");
        }
        press("#restore");
        pick("#restore-file", backup);
        fill("#restore-passphrase", "wrong horse battery");
        press("#restore-now");
        await("#problem");
        shot("restore");
        assertThat(home.isSetUp()).isFalse();
        fill("#restore-passphrase", "correct horse battery");
        press("#restore-now");
        press("#open-kiosk");
        until("the set-up is done", done::get);
        assertThat(new SettingsFile(home).read().store().preset()).isEqualTo("de");
    }
}
