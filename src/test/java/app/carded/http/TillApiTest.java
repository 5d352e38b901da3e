package app.carded.http;

import static app.carded.testing.Client.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.carded.check.Obstacle;
import app.carded.check.Outcome;
import app.carded.check.TillToken;
import app.carded.journal.Entry;
import app.carded.testing.Cli;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TillApiTest {
    private static final String CHECKS = "/v1/checks";
    private static final String ALCOHOL = "{\"category\":\"alcohol\"}";

    private final OpenApi api = new OpenApi();
    private final TestClock clock = new TestClock(Instant.parse("2026-06-15T10:00:00Z"));
    private TestKiosk kiosk;

    @BeforeEach
    void start(@TempDir Path folder) {
        kiosk = TestKiosk.start(folder, "es", clock);
    }

    @AfterEach
    void stop() {
        kiosk.close();
    }

    private HttpResponse<String> call(String method, String path, String body, String... headers) {
        return api.holds(kiosk.client().till(method, path, body, headers));
    }

    @Test
    void the_api_gives_every_response_of_its_openapi_file_and_no_other() {
        String check = CHECKS + "/"
                + json(call("POST", CHECKS, ALCOHOL, "Idempotency-Key", "1"))
                        .path("id")
                        .stringValue();
        for (String route :
                List.of("POST " + CHECKS, "GET " + check, "DELETE " + check, "GET /v1/health", "GET /metrics")) {
            HttpRequest.Builder request = kiosk.client()
                    .tillRequest(route.replaceFirst(".* ", ""))
                    .method(route.replaceFirst(" .*", ""), HttpRequest.BodyPublishers.noBody());
            assertThat(api.holds(kiosk.client().send(request)).statusCode()).isEqualTo(401);
            assertThat(kiosk.client()
                            .send(request.header("Authorization", "Bearer wrong"))
                            .statusCode())
                    .isEqualTo(401);
        }
        for (String path : List.of(check, check + "?wait=soon", CHECKS + "/none", "/v1/health", "/metrics")) {
            call("GET", path, "");
        }
        call("POST", CHECKS, "{");
        call("POST", CHECKS, " ".repeat(TillListener.MAX_BODY + 1));
        call("POST", CHECKS, "{\"minimumAge\":21}", "Idempotency-Key", "1");
        kiosk.set("listener.max_open_checks", 1);
        call("POST", CHECKS, ALCOHOL);
        call("DELETE", check, "");
        call("DELETE", CHECKS + "/none", "");
        kiosk.set("categories.alcohol.hours", List.of("20:00-21:00"));
        call("POST", CHECKS, ALCOHOL);
        clock.advance(Duration.ofHours(-1));
        call("POST", CHECKS, ALCOHOL);

        assertThat(api.unseen()).isEmpty();
        assertThat(api.values("State"))
                .containsExactly(
                        Arrays.stream(Outcome.values()).map(Outcome::code).toArray(String[]::new));
        assertThat(api.values("Obstacle"))
                .containsExactly(
                        Arrays.stream(Obstacle.values()).map(Obstacle::code).toArray(String[]::new));
    }

    @Test
    void an_order_that_could_be_misread_is_refused_with_its_cause() {
        Map.of(
                        "{}",
                        "needs a category",
                        "[]",
                        "JSON object",
                        "{\"category\":\"beer\"}",
                        "use one of alcohol, tobacco",
                        "{\"category\":\"alcohol\",\"minimumage\":21}",
                        "did you mean minimumAge",
                        "{\"minimumAge\":\"21\"}",
                        "whole number",
                        "{\"minimumAge\":17.5}",
                        "whole number",
                        "{\"minimumAge\":0}",
                        "from 1 to 130",
                        "{\"categories\":[\"alcohol\",1]}",
                        "array of strings",
                        "{\"minimumAge\":18,\"reference\":\"\\ud800\"}",
                        "Unicode",
                        "{\"minimumAge\":18,\"reference\":\"" + "x".repeat(257) + "\"}",
                        "at most 256")
                .forEach((body, cause) -> assertThat(
                                json(call("POST", CHECKS, body)).path("detail").stringValue())
                        .contains(cause));
        assertThat(kiosk.kiosk().checks().openCount()).isZero();
    }

    @Test
    void a_retry_with_its_idempotency_key_opens_no_second_check() {
        String first =
                call("POST", CHECKS, ALCOHOL, "Idempotency-Key", "sale-1").body();
        assertThat(call("POST", CHECKS, ALCOHOL, "Idempotency-Key", "sale-1").body())
                .isEqualTo(first);
        assertThat(call("POST", CHECKS, ALCOHOL, "Idempotency-Key", "sale-2").body())
                .isNotEqualTo(first);
        assertThat(kiosk.kiosk().checks().openCount()).isEqualTo(2);
    }

    @Test
    void waiting_ends_with_the_verdict_or_with_its_time() {
        Visit.trustIssuer(kiosk, "K");
        Visit visit = Visit.to(
                kiosk.client(),
                kiosk.client()
                        .openWith(
                                "{\"categories\":[\"alcohol\",\"tobacco\"],\"reference\":\"'; DROP TABLE journal; --\"}"),
                "es",
                clock.instant());
        String path = CHECKS + "/" + visit.check().id();
        CompletableFuture<HttpResponse<String>> waiting =
                CompletableFuture.supplyAsync(() -> kiosk.client().till("GET", path + "?wait=100", ""));
        assertThat(json(call("GET", path + "?wait=0.1", "")).path("state").stringValue())
                .isEqualTo("pending");

        visit.answer();
        assertThat(json(waiting.join()).path("state").stringValue()).isEqualTo("pass");
        assertThat(json(call("DELETE", path, "")).path("state").stringValue()).isEqualTo("pass");
        assertThat(kiosk.journal())
                .extracting(Entry::category, Entry::reference)
                .containsExactly(tuple("alcohol+tobacco", "'; DROP TABLE journal; --"));
        assertThat(call("GET", "/metrics", "").body())
                .contains("carded_checks_total{outcome=\"pass\"} 1\n", "carded_checks_open 0\n");
    }

    @Test
    void the_window_hears_of_a_tills_check_unless_the_till_draws_it_itself() {
        List<String> heard = new CopyOnWriteArrayList<>();
        kiosk.kiosk().checks().watch(check -> heard.add(check.id()));
        kiosk.client().openWith("{\"category\":\"alcohol\",\"display\":false}");
        String shown = kiosk.client().open("alcohol").id();
        assertThat(heard).containsExactly(shown);
    }

    @Test
    void health_says_when_nobody_is_trusted() {
        assertThat(call("GET", "/v1/health", "").body()).contains("\"ready\":false", "nobody-trusted");
        Visit.trustIssuer(kiosk, "K");
        assertThat(call("GET", "/v1/health", "").body()).contains("\"ready\":true");
    }

    @Test
    void only_a_listed_origin_may_call_from_a_browser() {
        kiosk.set("till.cors_origins", List.of("https://till.example"));
        Function<String, HttpResponse<String>> preflight = origin -> kiosk.client()
                .send(kiosk.client()
                        .tillRequest(CHECKS)
                        .header("Origin", origin)
                        .method("OPTIONS", HttpRequest.BodyPublishers.noBody()));
        String allow = "Access-Control-Allow-Origin";

        assertThat(preflight.apply("https://till.example").headers().firstValue(allow))
                .contains("https://till.example");
        assertThat(preflight
                        .apply("https://till.example.other.example")
                        .headers()
                        .firstValue(allow))
                .isEmpty();
        assertThat(call("POST", CHECKS, ALCOHOL, "Origin", "https://till.example")
                        .headers()
                        .firstValue(allow))
                .isPresent();
        assertThat(call("POST", CHECKS, ALCOHOL, "Origin", "null").headers().firstValue(allow))
                .isEmpty();
    }

    @Test
    void a_rotated_token_counts_at_once() {
        String old = new TillToken(kiosk.home()).value();
        Cli.on(kiosk.home(), "till", "rotate-token").succeeded();

        assertThat(kiosk.client()
                        .send(kiosk.client().tillRequest("/v1/health").header("Authorization", "Bearer " + old))
                        .statusCode())
                .isEqualTo(401);
        assertThat(call("GET", "/v1/health", "").statusCode()).isEqualTo(200);
    }
}
