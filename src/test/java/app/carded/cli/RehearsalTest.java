package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Clocks;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    @Test
    void it_leaves_no_trace_in_the_shop(@TempDir Path folder) {
        try (TestKiosk kiosk = TestKiosk.start(folder, "es")) {
            Rehearsal.before(kiosk.kiosk());

            assertThat(kiosk.shop().journal().verify()).isZero();
            assertThat(kiosk.shop().trust().overview().issuers()).isEmpty();
            assertThat(kiosk.kiosk().checks().openCount()).isZero();
        }
    }

    @Test
    void it_never_calls_another_program_that_has_the_tills_port(@TempDir Path folder) throws IOException {
        Home home = TestKiosk.newHome(folder, "es");
        int port = new SettingsFile(home).read().till().port();
        try (ServerSocket other = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
                Kiosk kiosk = Kiosk.open(home, Clocks.of(Clock.systemUTC()))) {
            kiosk.startAsFarAsPossible();
            Rehearsal.before(kiosk);

            other.setSoTimeout(1);
            assertThatThrownBy(other::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }
}
