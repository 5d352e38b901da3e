package app.carded.faults;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Outcome;
import app.carded.practice.Scenario;
import app.carded.testing.Jar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Years of a busy shop's checks in one run. */
class EnduranceIT {
    private static final int CHECKS = Length.of(1_000, 100_000);
    private static final int AT_ONCE = 50;
    private static final int ROUNDS = Length.of(4, 20);

    /** The heap and the compiled code grow for as long as the short form lasts. */
    private static final int MEMORY_SLACK_MB = Length.of(40, 20);

    private final Map<String, String> seen = new ConcurrentHashMap<>();

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void fifty_checks_at_once_get_no_wrong_verdict_and_leave_nothing_behind(@TempDir Path folder) throws Exception {
        Footprint.needProc();
        Stage stage = new Stage(folder.resolve("shop"));
        List<Scenario> mix = new ArrayList<>(stage.scenarios());
        new Stage(folder.resolve("elsewhere"))
                .scenarios().stream()
                        .filter(scenario -> scenario.expected() == Outcome.PASS)
                        .map(EnduranceIT::fromAnUntrustedIssuer)
                        .forEach(mix::add);
        Collections.shuffle(mix, new Random(1));

        List<Footprint> footprints = new ArrayList<>();
        try (Jar.Serving kiosk = stage.smallJar().serve()) {
            for (int round = 0; round < ROUNDS; round++) {
                play(stage, mix, CHECKS / ROUNDS);
                footprints.add(Footprint.of(kiosk.process()));
                System.out.printf("%,d checks: %s%n", seen.size(), footprints.get(round));
            }
            assertThat(kiosk.printed()).doesNotContain("Exception", "Error");
        }

        assertThat(seen).hasSize(CHECKS);
        assertThat(stage.journal().equals(seen))
                .as("the journal has what the tills saw")
                .isTrue();
        System.out.printf(
                "%d kinds of customer, %,d passes%n", mix.size(), Collections.frequency(seen.values(), "pass"));
        Footprint first = footprints.get(0);
        Footprint last = footprints.get(ROUNDS - 1);
        assertThat(last.residentMb()).isLessThanOrEqualTo(first.residentMb() + MEMORY_SLACK_MB);
        // The pools of threads and of database connections may be fuller, and the last sockets may still be closing.
        assertThat(last.threads()).isLessThanOrEqualTo(first.threads() + 20);
        assertThat(last.handles()).isLessThanOrEqualTo(first.handles() + 2 * AT_ONCE);
    }

    private void play(Stage stage, List<Scenario> mix, int checks) {
        AtomicInteger next = new AtomicInteger();
        new Together()
                .add(AT_ONCE, () -> {
                    try (Till till = stage.till()) {
                        for (int n = next.getAndIncrement(); n < checks; n = next.getAndIncrement()) {
                            Scenario customer = mix.get(n % mix.size());
                            Stage.Result result = stage.check(till, customer);
                            assertThat(result.state())
                                    .as(customer.id())
                                    .isEqualTo(customer.expected().code());
                            seen.put(result.id(), customer.expected().code());
                        }
                    }
                })
                .close();
    }

    private static Scenario fromAnUntrustedIssuer(Scenario adult) {
        return new Scenario(
                adult.id() + "-untrusted", adult.kind(), adult.label(), adult.link(), Outcome.FAIL, adult.answer());
    }
}
