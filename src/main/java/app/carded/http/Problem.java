package app.carded.http;

import app.carded.check.Obstacle;
import app.carded.input.Json;
import app.carded.wallet.Reply;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import tools.jackson.databind.node.ObjectNode;

/** Errors as RFC 9457 problem documents. */
final class Problem {
    private Problem() {}

    static Reply of(int status, String detail) {
        return reply(document(status, detail));
    }

    /** Adds {@code code}, so that a till can tell the obstacles apart without reading English. */
    static Reply of(Obstacle obstacle) {
        int status = switch (obstacle) {
            case OUTSIDE_HOURS -> 409;
            case TOO_MANY_CHECKS -> 429;
            case CLOCK_BEHIND, CANNOT_RECORD, LISTENER_DOWN, NOBODY_TRUSTED -> 503;
        };
        return reply(document(status, obstacle.sentence()).put("code", obstacle.code()));
    }

    private static ObjectNode document(int status, String detail) {
        return Json.object()
                .put("type", "about:blank")
                .put("title", HttpStatus.getMessage(status))
                .put("status", status)
                .put("detail", detail);
    }

    private static Reply reply(ObjectNode document) {
        return new Reply(
                document.path("status").intValue(), "application/problem+json", Json.bytes(document), Map.of());
    }
}
