package app.carded.faults;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Check;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that happens to the clocks gives a wallet more than its two minutes. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ClockIT {
    private static final long LIFE = Check.LIFE.toSeconds();

    /** The long form stops the kiosk for a check's whole life. The short one moves its ticks on for the most of it. */
    private static final int STOPPED = Length.of(2, (int) LIFE + 1);

    @Test
    void neither_a_clock_that_jumps_nor_sleep_lengthens_a_check(@TempDir Path folder) throws Exception {
        Stage stage = new Stage(folder);
        try (Strings kiosk = Strings.attach(stage)) {
            assertThat(answeredAfter(stage, () -> pull(kiosk, "ticks " + LIFE / 2, "wall -60")))
                    .as("in time, although the clock was set back")
                    .isEqualTo("pass");
            assertThat(answeredAfter(stage, () -> pull(kiosk, "ticks " + LIFE, "wall -60")))
                    .as("late, and the clock was set back")
                    .isEqualTo("expired");
            assertThat(answeredAfter(stage, () -> pull(kiosk, "wall " + LIFE)))
                    .as("the computer slept, which stops the ticks")
                    .isEqualTo("expired");
            assertThat(answeredAfter(stage, () -> {
                        pull(kiosk, "ticks " + (LIFE + 1 - STOPPED), "wall -" + STOPPED);
                        Programs.signal(kiosk.process(), "STOP");
                        TimeUnit.SECONDS.sleep(STOPPED);
                        Programs.signal(kiosk.process(), "CONT");
                    }))
                    .as("the process was stopped, and the clock set back by as much")
                    .isEqualTo("expired");

            pull(kiosk, "wall -3600");
            try (Till till = stage.till()) {
                assertThat(till.tryToOpen().body()).contains("clock-behind");
            }
            pull(kiosk, "wall " + (3600 + STOPPED));
            stage.passAnAdult();
        }
        assertThat(stage.journal().values()).containsExactlyInAnyOrder("pass", "expired", "expired", "expired", "pass");
    }

    /** The state of a check whose good answer is ready, and is sent only after the event. */
    private static String answeredAfter(Stage stage, Together.Job event) throws IOException {
        Handset phone = new Handset(stage.door());
        phone.beforePosting(post -> {
            phone.hangUp();
            new Together().add(1, event).close();
        });
        try (Till till = stage.till()) {
            return stage.check(till, stage.adult(), phone).state();
        }
    }

    private static void pull(Strings kiosk, String... orders) throws IOException {
        for (String order : orders) {
            kiosk.pull(order);
        }
    }
}
