package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Bytes;
import app.carded.http.WalletListener;
import app.carded.practice.Scenario;
import app.carded.testing.Jar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Clients that waste the kiosk's time and memory, beside honest customers from the same address. The heap is 128 MB. */
@Timeout(value = 15, unit = TimeUnit.MINUTES)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BadClientsIT {
    private static final int MAX = WalletListener.MAX_BODY;

    private Stage stage;
    private Jar.Serving kiosk;
    private String answers;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, InterruptedException {
        stage = new Stage(folder);
        kiosk = stage.listen(stage.jar("-Xmx128m", "-XX:+ExitOnOutOfMemoryError", "-XX:TieredStopAtLevel=1")
                .command("serve"));
        answers = stage.answersPath();
    }

    @AfterAll
    void stop() throws IOException {
        try (Jar.Serving running = kiosk) {
            assertThat(running.printed()).doesNotContain("Error", "Exception");
        }
    }

    @Test
    void idle_and_slow_clients_do_not_stop_an_honest_check() throws IOException {
        List<Wire> crowd = new ArrayList<>();
        try {
            for (int i = 0; i < Length.of(150, 500); i++) {
                crowd.add(new Wire(Wire.connect(stage.door().port())));
                crowd.add(having("POST " + answers + " HTTP/1.1\r\nHost: loc"));
                crowd.add(having(Wire.head("POST", answers, MAX) + "x".repeat(20_000)));
                crowd.add(having(Wire.head("POST", answers, MAX) + "x".repeat(i % 4 == 0 ? MAX - 1 : 1)));
            }
            everyAdultPasses();
        } finally {
            crowd.forEach(Wire::close);
        }
    }

    @Test
    void a_body_that_trickles_without_end_is_cut_off() throws IOException {
        try (Wire slow = having(Wire.head("POST", answers, MAX))) {
            assertThatThrownBy(() -> {
                        for (int second = 0; second < 60; second++) {
                            slow.write("x");
                            TimeUnit.SECONDS.sleep(1);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void a_flood_of_junk_gets_429_and_honest_customers_never_do() throws Exception {
        List<String> junk = List.of("", "response=a.b.c", "vp_token=%zz", "error=access_denied&state=none");
        Set<Integer> statuses = flood(Length.of(600, 20_000), n -> junk.get(n % junk.size()));

        assertThat(statuses).contains(429).allMatch(status -> status / 100 == 4);
    }

    /** Each fills its limit with the smallest JSON objects, which take thirty times their size in the heap. */
    @Test
    void many_bodies_that_swell_when_read_do_not_stop_an_honest_check() throws Exception {
        String swelling = "{\"a\":[" + "{},".repeat(MAX / 4 - 100) + "{}]}";
        String body = "response=eyJhbGciOiJFUzI1NiJ9." + Bytes.base64url(swelling.getBytes(UTF_8)) + ".AAAA";

        assertThat(flood(Length.of(100, 2_000), n -> body)).isNotEmpty().allMatch(status -> status / 100 == 4);
    }

    @Test
    void oversized_bodies_get_413_and_do_not_stop_an_honest_check() throws Exception {
        String body = "x".repeat(MAX + 1);

        assertThat(flood(Length.of(50, 2_000), n -> body)).containsExactly(413);
    }

    @Test
    void a_request_past_any_limit_is_refused() throws IOException {
        for (Excess.Request request : Excess.requests(answers)) {
            // After another test's flood, junk may still be over its own limit.
            assertThat(request.sendTo(stage))
                    .as(request.name())
                    .isIn(request.status(), request.status() == 400 ? 429 : request.status());
        }
        everyAdultPasses();
    }

    /** Posts from 24 clients while honest customers come one after another, and returns the statuses that the 24 got. */
    private Set<Integer> flood(int requests, IntFunction<String> body) throws IOException {
        Set<Integer> statuses = ConcurrentHashMap.newKeySet();
        AtomicInteger left = new AtomicInteger(requests);
        try (Together unused = new Together().add(24, () -> {
            for (int n = left.decrementAndGet(); n >= 0; n = left.decrementAndGet()) {
                try {
                    statuses.add(new Handset.Post(answers, body.apply(n), List.of())
                            .sendTo(stage.door())
                            .status());
                } catch (IOException hungUpOn) {
                    // A refused body gets half a second to arrive.
                }
            }
        })) {
            do {
                everyAdultPasses();
            } while (left.get() > 0);
        }
        return statuses;
    }

    private void everyAdultPasses() throws IOException {
        try (Till till = stage.till()) {
            for (Scenario adult : stage.adults()) {
                assertThat(stage.check(till, adult).state()).as(adult.id()).isEqualTo("pass");
            }
        }
    }

    private Wire having(String sent) throws IOException {
        Wire wire = stage.door().enter();
        try {
            wire.write(sent);
        } catch (IOException hungUpOn) {
            // There was no room for one more large body.
        }
        return wire;
    }
}
