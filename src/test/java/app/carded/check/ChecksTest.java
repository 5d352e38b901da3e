package app.carded.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.journal.Entry;
import app.carded.peers.SpanishWallet;
import app.carded.storage.DataFiles;
import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChecksTest {
    private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");

    private final TestClock clock = new TestClock(NOW);
    private final AtomicLong nanos = new AtomicLong();
    private TestKiosk kiosk;

    @BeforeEach
    void start(@TempDir Path folder) {
        kiosk = TestKiosk.start(TestKiosk.newHome(folder, "es"), new Clocks(clock, nanos::get));
        Visit.trustIssuer(kiosk, "K");
    }

    @AfterEach
    void stop() {
        kiosk.close();
    }

    @Test
    void a_nonce_works_once_also_when_copies_arrive_together() throws Exception {
        Visit visit = Visit.to(kiosk, "es");
        String body = visit.wallet().body();
        ExecutorService phones = Executors.newFixedThreadPool(16);
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> copy : phones.invokeAll(Collections.<Callable<Integer>>nCopies(
                16, () -> visit.post(body).statusCode()))) {
            statuses.add(copy.get());
        }
        phones.shutdown();

        assertThat(statuses).containsOnly(200, 400).containsOnlyOnce(200);
        assertThat(kiosk.journal()).extracting(Entry::outcome).containsExactly("pass");
    }

    @Test
    void an_answer_closes_its_own_check_and_no_other() {
        Visit first = Visit.to(kiosk, "es");
        Visit second = Visit.to(kiosk, "es");
        String body = first.wallet().body();

        assertThat(first.post(body).statusCode()).isEqualTo(200);
        assertThat(second.post(body).statusCode()).isEqualTo(400);
        assertThat(List.of(first.state(), second.state())).containsExactly("pass", "pending");
    }

    @Test
    void a_fail_is_final() {
        Visit visit = Visit.to(kiosk, "es");
        visit.wallet().evidence.claims.remove("aud");
        assertThat(visit.answer()).isEqualTo("fail");

        assertThat(visit.post(new SpanishWallet(visit.request(), NOW).body()).statusCode())
                .isEqualTo(400);
        assertThat(visit.state()).isEqualTo("fail");
    }

    @Test
    void an_answer_that_cannot_be_read_changes_nothing() {
        Visit visit = Visit.to(kiosk, "es");
        String deep = Bytes.base64url(
                ("{\"nonce\":\"" + visit.requested("nonce") + "\",\"a\":" + "[".repeat(64) + "]".repeat(64) + "}")
                        .getBytes(UTF_8));
        for (String junk : List.of(
                "",
                "response=",
                "response=a.b.c",
                "response=e30.e30.",
                "response=e30." + deep + ".",
                "error=x",
                "vp_token=%",
                visit.wallet().body() + "&response=x")) {
            assertThat(visit.post(junk).statusCode()).as(junk).isEqualTo(400);
        }
        assertThat(visit.answer()).isEqualTo("pass");
    }

    @Test
    void a_check_lives_two_minutes() {
        Visit inTime = Visit.to(kiosk, "es");
        Visit late = Visit.to(kiosk, "es");
        clock.advance(Duration.ofSeconds(119));
        assertThat(inTime.answer()).isEqualTo("pass");

        clock.advance(Duration.ofSeconds(1));
        assertThat(late.post(new SpanishWallet(late.request(), clock.instant()).body())
                        .statusCode())
                .isEqualTo(400);
        assertThat(late.state()).isEqualTo("expired");
        assertThat(kiosk.client()
                        .get(late.check().parameter("es", "request_uri"))
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void setting_the_clock_back_does_not_lengthen_a_check() {
        Visit visit = Visit.to(kiosk, "es");
        clock.advance(Duration.ofMinutes(-1));
        nanos.addAndGet(Check.LIFE.toNanos());

        assertThat(visit.post(visit.wallet().body()).statusCode()).isEqualTo(400);
        assertThat(visit.state()).isEqualTo("expired");
    }

    @Test
    void a_wallets_error_cancels_the_check() {
        Visit visit = Visit.to(kiosk, "w3c");
        assertThat(visit.post("error=access_denied&state=" + visit.requested("state"))
                        .statusCode())
                .isEqualTo(200);
        assertThat(visit.state()).isEqualTo("cancelled");
    }

    @Test
    void the_journal_has_a_verdict_before_anybody_hears_of_it() {
        Visit visit = Visit.to(kiosk, "es");
        CompletableFuture<Optional<String>> seenFromOutside = kiosk.kiosk()
                .checks()
                .pending(visit.check().id())
                .orElseThrow()
                .whenClosed()
                .thenApply(outcome -> {
                    try (Shop other = Shop.open(kiosk.home(), clock)) {
                        return other.journal().outcomeOf(visit.check().id());
                    }
                })
                .toCompletableFuture();
        visit.answer();
        assertThat(seenFromOutside.join()).contains("pass");
    }

    @Test
    void a_pass_that_cannot_be_recorded_is_never_shown_and_stops_checks_until_writing_works() {
        Visit visit = Visit.to(kiosk, "es");
        Check check = kiosk.kiosk().checks().pending(visit.check().id()).orElseThrow();
        kiosk.shop()
                .database()
                .change(sql -> sql.script(
                        "CREATE TRIGGER full BEFORE INSERT ON journal BEGIN SELECT RAISE(FAIL, 'full'); END"));

        assertThat(visit.post(visit.wallet().body()).statusCode()).isEqualTo(500);
        assertThat(check.outcome()).isEqualTo(Outcome.CANCELLED);
        assertThat(visit.state()).isEqualTo("cancelled");
        assertThat(obstacle()).isEqualTo("cannot-record");

        kiosk.shop().database().change(sql -> sql.script("DROP TRIGGER full"));
        assertThat(Visit.to(kiosk, "es").answer()).isEqualTo("pass");
    }

    @Test
    void a_clock_more_than_five_minutes_behind_stops_checks_until_the_manager_accepts_it() {
        Visit.to(kiosk, "es").answer();
        clock.advance(Duration.ofMinutes(-5));
        assertThat(kiosk.kiosk().health().obstacles()).isEmpty();

        clock.advance(Duration.ofSeconds(-1));
        kiosk.shop().journal().action("somebody", "anything-else", "");
        assertThat(obstacle()).isEqualTo("clock-behind");

        kiosk.shop().journal().acceptClock("manager");
        assertThat(Visit.to(kiosk, "es").answer()).isEqualTo("pass");
    }

    @Test
    void outside_the_hours_of_sale_no_check_opens_and_none_passes() {
        kiosk.set("categories.alcohol.hours", List.of("08:00-12:01"));
        Visit visit = Visit.to(kiosk, "es");
        clock.advance(Duration.ofMinutes(1));

        assertThat(visit.answer()).isEqualTo("fail");
        assertThat(obstacle()).isEqualTo("outside-hours");
    }

    @Test
    void past_the_limit_of_open_checks_a_new_one_is_refused_and_the_open_ones_are_unharmed() {
        kiosk.set("listener.max_open_checks", 1);
        Visit visit = Visit.to(kiosk, "es");

        assertThat(obstacle()).isEqualTo("too-many-checks");
        assertThat(visit.answer()).isEqualTo("pass");
        assertThat(Visit.to(kiosk, "es").answer()).isEqualTo("pass");
    }

    @Test
    void type_k_is_neither_asked_for_nor_accepted_at_21() {
        Client.Opened check = kiosk.client().openWith("{\"category\":\"alcohol\",\"minimumAge\":21}");
        Visit visit = Visit.to(kiosk.client(), check, "w3c", NOW);

        assertThat(check.links()).doesNotContainKey("es");
        assertThat(visit.request()).doesNotContain("\"K\"");
        assertThat(kiosk.client()
                        .postForm(
                                kiosk.shop().settings().listener().url("/es/response"),
                                new SpanishWallet(visit.request(), NOW).body())
                        .statusCode())
                .isEqualTo(400);
        assertThat(visit.answer()).isEqualTo("fail");
    }

    @Test
    void only_enabled_profiles_get_links_and_only_trusted_ones_are_shown() {
        kiosk.set("wallets.enabled", List.of("es", "eu-av"));
        Check check = kiosk.kiosk().checks().open(Order.of(Sale.of("alcohol")));

        assertThat(check.links()).containsKey("es").doesNotContainKey("w3c");
        assertThat(kiosk.kiosk().checks().passableLinks(check)).containsOnlyKeys("es");
    }

    @Test
    void a_wrong_preset_is_named_and_the_last_good_one_stays_in_force_across_a_restart() {
        Path preset = kiosk.home().file("kiosk-config/presets/es.toml");
        String stricter = DataFiles.packed().text("presets/es.toml").replace("age = 18", "age = 21");
        kiosk.home().write(preset, stricter);
        assertThat(kiosk.client().open("alcohol").links()).doesNotContainKey("es");

        kiosk.home().write(preset, stricter.replace("margin = 7", "margin = \"seven\""));
        assertThat(kiosk.kiosk().health().warnings())
                .anyMatch(warning -> warning.contains("presets/es.toml line 7: margin must be a whole number"));
        kiosk.close();
        kiosk = TestKiosk.start(kiosk.home(), Clocks.of(clock));
        assertThat(kiosk.client().open("alcohol").links()).doesNotContainKey("es");
    }

    @Test
    void stopping_the_kiosk_journals_its_open_checks_and_a_till_can_still_ask_about_them() {
        Visit passed = Visit.to(kiosk, "es");
        passed.answer();
        Visit open = Visit.to(kiosk, "es");
        kiosk.close();
        kiosk = TestKiosk.start(kiosk.home(), Clocks.of(clock));

        assertThat(kiosk.client().state(passed.check())).isEqualTo("pass");
        assertThat(kiosk.client().state(open.check())).isEqualTo("cancelled");
    }

    @Test
    void a_second_kiosk_on_one_home_says_so_and_harms_nothing() {
        Visit visit = Visit.to(kiosk, "es");
        Cli second = Cli.on(kiosk.home(), "serve");

        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err()).contains("already running");
        assertThat(visit.answer()).isEqualTo("pass");
    }

    private String obstacle() {
        return Client.json(kiosk.client().till("POST", "/v1/checks", "{\"category\":\"alcohol\"}"))
                .path("code")
                .stringValue();
    }
}
