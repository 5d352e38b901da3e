package app.carded.http;

import app.carded.check.Checks;
import app.carded.check.Health;
import app.carded.check.Outcome;
import app.carded.wallet.Reply;
import java.util.EnumSet;

/** {@code /metrics}, as Prometheus text. Like the rest of the till API, it tells no reasons. */
final class Metrics {
    private Metrics() {}

    static Reply of(Checks checks, Health health) {
        StringBuilder text = new StringBuilder();
        describe(text, "carded_checks_total", "counter", "Checks that have ended since the kiosk started.");
        for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.PENDING))) {
            text.append(
                    "carded_checks_total{outcome=\"" + outcome.code() + "\"} " + checks.closedCount(outcome) + "\n");
        }
        Runtime runtime = Runtime.getRuntime();
        gauge(text, "carded_checks_open", "Checks that wait for an answer.", checks.openCount());
        gauge(
                text,
                "carded_ready",
                "1 where a wallet could pass now.",
                health.obstacles().isEmpty() ? 1 : 0);
        gauge(
                text,
                "carded_warnings",
                "Things that need the manager.",
                health.warnings().size());
        gauge(text, "carded_heap_bytes", "Java heap in use.", runtime.totalMemory() - runtime.freeMemory());
        return Reply.of("text/plain; version=0.0.4; charset=utf-8", text.toString());
    }

    private static void gauge(StringBuilder text, String name, String help, long value) {
        describe(text, name, "gauge", help);
        text.append(name + " " + value + "\n");
    }

    private static void describe(StringBuilder text, String name, String type, String help) {
        text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
    }
}
