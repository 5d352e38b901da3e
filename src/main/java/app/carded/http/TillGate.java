package app.carded.http;

import app.carded.check.Shop;
import app.carded.check.TillToken;
import app.carded.wallet.Call;
import app.carded.wallet.Reply;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stands before the till API: the bearer token, and CORS for the origins that the manager lists. */
record TillGate(Shop shop, TillApi api) implements Exchanges.Routes {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

    @Override
    public CompletionStage<Reply> serve(Call call) {
        Optional<String> origin = call.header("origin")
                .filter(from -> shop.settings().till().corsOrigins().contains(from));
        if (origin.isEmpty()) {
            return authorised(call);
        }
        CompletionStage<Reply> reply =
                call.method().equals("OPTIONS") ? CompletableFuture.completedStage(preflight()) : authorised(call);
        return reply.thenApply(
                done -> done.with("Access-Control-Allow-Origin", origin.get()).with("Vary", "Origin"));
    }

    @Override
    public Reply error(int status, String sentence) {
        return Problem.of(status, sentence);
    }

    private CompletionStage<Reply> authorised(Call call) {
        Matcher bearer = BEARER.matcher(call.header("authorization").orElse(""));
        if (bearer.matches() && new TillToken(shop.home()).matches(bearer.group(1))) {
            return api.serve(call);
        }
        return CompletableFuture.completedStage(
                error(401, "Send the content of till.token as a bearer token.").with("WWW-Authenticate", "Bearer"));
    }

    private static Reply preflight() {
        return new Reply(
                204,
                "",
                new byte[0],
                Map.of(
                        "Access-Control-Allow-Methods", "GET, POST, DELETE",
                        "Access-Control-Allow-Headers", "Authorization, Content-Type, Idempotency-Key",
                        "Access-Control-Allow-Private-Network", "true",
                        "Access-Control-Max-Age", "600"));
    }
}
