package app.carded.cli;

import app.carded.check.Clocks;
import app.carded.input.Refusal;
import app.carded.manage.SetUp;
import app.carded.practice.Practice;
import app.carded.practice.ThrowAwayHome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Clock;
import java.util.Optional;

/** The real kiosk on a throw-away home and free loopback ports, with the practice issuers trusted. */
record PracticeKiosk(ThrowAwayHome home, Kiosk kiosk, Practice practice) implements AutoCloseable {

    static PracticeKiosk open(String language) {
        ThrowAwayHome home = new ThrowAwayHome();
        try {
            setUp(language).create(home.home());
            Kiosk kiosk = Kiosk.open(home.home(), Clocks.of(Clock.systemUTC()));
            return new PracticeKiosk(home, kiosk, Practice.install(kiosk.shop()));
        } catch (RuntimeException e) {
            home.close();
            throw e;
        }
    }

    private static SetUp setUp(String language) {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket wallets = new ServerSocket(0, 1, loopback);
                ServerSocket tills = new ServerSocket(0, 1, loopback)) {
            return new SetUp(
                    "Corner Shop",
                    "es",
                    "localhost",
                    wallets.getLocalPort(),
                    tills.getLocalPort(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(language));
        } catch (IOException e) {
            throw new Refusal("No port of this computer is free for practice; close some programs and try again.", e);
        }
    }

    @Override
    public void close() {
        try (home) {
            kiosk.close();
        }
    }
}
