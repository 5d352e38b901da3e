package app.carded.acme;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Certificates;
import app.carded.journal.Journal;
import app.carded.staff.Role;
import app.carded.testing.TestKiosk;
import app.carded.tls.Hosts;
import app.carded.ui.manager.FillingForms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manager's way to a certificate. It is here because {@link Pebble} is. */
class CertificateSheetTest extends FillingForms {
    @Test
    void a_manager_agrees_to_the_terms_and_gets_a_certificate(@TempDir Path folder)
            throws IOException, InterruptedException {
        Pebble ca = closing(new Pebble(Files.createDirectory(folder.resolve("ca"))));
        TestKiosk kiosk = TestKiosk.start(folder.resolve("home"), "es");
        kiosk.set("scanner.camera", false);
        kiosk.kiosk().counter().staff().add("Marta", Role.MANAGER, "4711", Journal.COMMAND_LINE);
        open(kiosk);
        press("#manager");
        keyIn("4711");
        await("#findings");
        // Only now, so that the doctor does not look the name up.
        kiosk.set("listener.public_url", "https://till.shop.example");
        kiosk.set("acme.tls_roots", ca.serverRoot.toString());

        List.of("#section-shop", "#tab-address", "#acme-off").forEach(this::press);
        fill("#acme-directory", ca.directory());
        fill("#acme-http-port", String.valueOf(ca.httpPort));
        shot("manager-acme");
        press("#acme-terms");
        awaitText(Pebble.TERMS);
        assertThat(kiosk.shop().settings().acme().enabled()).isFalse();
        press("#confirm");
        await("#acme-on");
        assertThat(Hosts.names(
                        Certificates.read(kiosk.home().file("tls/acme.pem")).get(0), "till.shop.example"))
                .isTrue();
        assertThat(actions(kiosk.shop())).contains("Marta: acme-enabled");
    }
}
