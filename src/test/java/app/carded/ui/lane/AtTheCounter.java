package app.carded.ui.lane;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Clocks;
import app.carded.cli.Desk;
import app.carded.crypto.Certificates;
import app.carded.journal.Entry;
import app.carded.peers.SpanishWallet;
import app.carded.practice.QrPixels;
import app.carded.practice.eu.EuIssuer;
import app.carded.testing.Client;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import app.carded.ui.OnScreen;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** A shop that trusts the independent wallet's issuer, with its window open and a clock that a test moves. */
abstract class AtTheCounter extends OnScreen {
    /** A Monday, at 17:42:07 in Madrid. */
    static final Instant AFTERNOON = Instant.parse("2026-10-12T15:42:07Z");

    @TempDir
    Path folder;

    final TestClock clock = new TestClock(AFTERNOON);
    TestKiosk kiosk;
    Desk desk;

    /** The shop alone, so that a test can change it before the window opens. */
    void shop(String preset) {
        // The ticks stand still too, so that no screen clears because the machine is slow.
        kiosk = TestKiosk.start(TestKiosk.newHome(folder, preset), new Clocks(clock, () -> 0));
        Visit.trustIssuer(kiosk, "K", "AgeOver18Credential", "BasicPerson");
    }

    void openWindow() {
        if (kiosk == null) {
            shop("es");
        }
        desk = open(kiosk);
    }

    void trustEuIssuer() {
        String anchor = Certificates.pem(List.of(new EuIssuer(clock.instant()).anchor()));
        kiosk.shop().trust().addIssuer(anchor.getBytes(UTF_8), "issuer.pem", EuIssuer.TYPES);
    }

    /** What a phone's camera reads off the window. */
    String scan() {
        await("#qr");
        return read(screenshot());
    }

    static String read(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        return new QrPixels(width, height, picture.getRGB(0, 0, width, height, null, 0, width)).read();
    }

    /** A customer who has scanned the window and is about to answer. */
    Visit customer() {
        return customerOf(new Client.Opened("", Map.of("es", scan())));
    }

    Visit customerOf(Client.Opened check) {
        return Visit.to(kiosk.client(), check, "es", clock.instant());
    }

    static void answer(Visit customer) {
        assertThat(customer.post(customer.wallet().body()).statusCode()).isEqualTo(200);
    }

    static void answerWithAnotherKey(Visit customer) {
        customer.wallet().presentation.signer = SpanishWallet.ISSUER;
        answer(customer);
    }

    Client.Opened tillOpens(String reference) {
        return kiosk.client().openWith("{\"category\":\"alcohol\",\"reference\":\"%s\"}".formatted(reference));
    }

    List<String> outcomes() {
        return kiosk.journal().stream().map(Entry::outcome).toList();
    }
}
