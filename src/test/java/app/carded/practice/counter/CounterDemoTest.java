package app.carded.practice.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Refusal;
import app.carded.journal.Entry;
import app.carded.practice.Practice;
import app.carded.practice.ThrowAwayHome;
import app.carded.testing.TestKiosk;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CounterDemoTest {
    @Test
    void the_terminal_demo_goes_through_every_in_person_flow() {
        try (ThrowAwayHome home = new ThrowAwayHome();
                TestKiosk kiosk = TestKiosk.start(home.home().root(), "es")) {
            StringWriter out = new StringWriter();
            CounterDemo demo = new CounterDemo(
                    kiosk.kiosk().counter(),
                    kiosk.kiosk().checks(),
                    Practice.install(kiosk.shop()),
                    new PrintWriter(out));

            assertThat(demo.play()).as(out::toString).isTrue();
            assertThat(kiosk.journal())
                    .extracting(Entry::reason)
                    .containsExactly(
                            "estimate-within-margin", "ok", "ok", "revoked", "under-age", "document-expired", "ok");
        }
    }

    @Test
    void a_real_home_never_gets_the_practice_cashier(@TempDir Path folder) {
        try (TestKiosk kiosk = TestKiosk.start(folder, "es")) {
            assertThatThrownBy(() -> PracticeStaff.install(kiosk.kiosk().counter()))
                    .isInstanceOf(Refusal.class);
            assertThat(kiosk.kiosk().counter().staff().all()).isEmpty();
        }
    }
}
