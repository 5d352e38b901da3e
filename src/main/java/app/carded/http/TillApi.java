package app.carded.http;

import app.carded.check.CannotCheck;
import app.carded.check.Check;
import app.carded.check.Checks;
import app.carded.check.Health;
import app.carded.check.Obstacle;
import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.storage.StorageFailure;
import app.carded.wallet.Call;
import app.carded.wallet.Reply;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The routes of {@code docs/till-api.yaml}. */
final class TillApi {
    static final Duration LONGEST_WAIT = Duration.ofSeconds(130);

    private static final String CHECKS = "/v1/checks";

    private final Checks checks;
    private final Health health;
    private final Idempotency idempotency = new Idempotency();

    TillApi(Checks checks, Health health) {
        this.checks = checks;
        this.health = health;
    }

    CompletionStage<Reply> serve(Call call) {
        try {
            Optional<String> id = call.after(CHECKS + "/");
            if (id.isPresent() && call.isGet()) {
                return read(id.get(), waitOf(call));
            }
            return CompletableFuture.completedStage(
                    id.map(check -> only("DELETE", "GET, DELETE", call, () -> cancel(check)))
                            .orElseGet(() -> route(call)));
        } catch (CannotCheck cannot) {
            return CompletableFuture.completedStage(Problem.of(cannot.obstacle()));
        } catch (StorageFailure failure) {
            return CompletableFuture.completedStage(Problem.of(Obstacle.CANNOT_RECORD));
        } catch (Refusal refusal) {
            return CompletableFuture.completedStage(Problem.of(400, refusal.sentence()));
        }
    }

    private Reply route(Call call) {
        return switch (call.path()) {
            case CHECKS -> only("POST", "POST", call, () -> open(call));
            case "/v1/health" -> only("GET", "GET", call, this::health);
            case "/metrics" -> only("GET", "GET", call, () -> Metrics.of(checks, health));
            default -> Problem.of(404, "The till API has no such route.");
        };
    }

    private static Reply only(String method, String allowed, Call call, Supplier<Reply> route) {
        return call.method().equals(method)
                ? route.get()
                : Problem.of(405, "This route takes " + allowed + ".").with("Allow", allowed);
    }

    private Reply open(Call call) {
        Order order = OrderJson.read(call.body());
        Idempotency.Opened opened = call.header("idempotency-key")
                .map(key -> idempotency.once(key, () -> checks.open(order)))
                .orElseGet(() -> Idempotency.Opened.of(checks.open(order)));
        if (!opened.order().equals(order)) {
            return Problem.of(422, "This Idempotency-Key was used for another order; use a new key for each check.");
        }
        ObjectNode body = state(opened.id(), checks.outcome(opened.id()).orElse(Outcome.CANCELLED))
                .put("expiresAt", opened.expiresAt().toString());
        ObjectNode links = body.putObject("links");
        checks.pending(opened.id()).ifPresent(check -> check.links().forEach(links::put));
        return Reply.json(201, body).with("Location", CHECKS + "/" + opened.id());
    }

    private CompletionStage<Reply> read(String id, Duration wait) {
        Optional<Check> pending = checks.pending(id);
        if (pending.isEmpty() || wait.isZero()) {
            return CompletableFuture.completedStage(current(id));
        }
        return pending.get()
                .whenClosed()
                .toCompletableFuture()
                .completeOnTimeout(Outcome.PENDING, wait.toMillis(), TimeUnit.MILLISECONDS)
                .thenApply(outcome -> Reply.json(200, state(id, outcome)));
    }

    private Reply cancel(String id) {
        checks.pending(id).ifPresent(checks::cancel);
        return current(id);
    }

    private Reply current(String id) {
        return checks.outcome(id)
                .map(outcome -> Reply.json(200, state(id, outcome)))
                .orElseGet(() -> Problem.of(404, "There is no check with this id."));
    }

    private Reply health() {
        List<Obstacle> obstacles = health.obstacles();
        ObjectNode body = Json.object().put("ready", obstacles.isEmpty());
        ArrayNode problems = body.putArray("problems");
        obstacles.forEach(
                obstacle -> problems.addObject().put("code", obstacle.code()).put("detail", obstacle.sentence()));
        return Reply.json(200, body.set("warnings", Json.array(health.warnings())));
    }

    private static Duration waitOf(Call call) {
        String seconds = Form.parse(call.query()).get("wait").orElse("0");
        if (!seconds.matches("\\d{1,9}(\\.\\d{1,9})?")) {
            throw new Refusal("wait must be a number of seconds.");
        }
        return Duration.ofMillis(Math.min(Math.round(Double.parseDouble(seconds) * 1000), LONGEST_WAIT.toMillis()));
    }

    private static ObjectNode state(String id, Outcome outcome) {
        return Json.object().put("id", id).put("state", outcome.code());
    }
}
