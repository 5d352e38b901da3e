package app.carded.check;

import app.carded.wallet.Challenge;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;

/** One customer's check. It takes one decision, and its outcome is seen only after the journal has it. */
public final class Check {
    public static final Duration LIFE = Duration.ofMinutes(2);

    private final String id = UUID.randomUUID().toString();
    private final long openedAtNanos;
    private final Order order;
    private final Rulebook rulebook;
    private final Challenge challenge;
    private final Clocks clocks;
    private final AtomicBoolean taken = new AtomicBoolean();
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();

    Check(Order order, Rulebook rulebook, Challenge challenge, Clocks clocks) {
        this.order = order;
        this.rulebook = rulebook;
        this.challenge = challenge;
        this.clocks = clocks;
        this.openedAtNanos = clocks.nanos().getAsLong();
    }

    public String id() {
        return id;
    }

    public Order order() {
        return order;
    }

    public Instant expiresAt() {
        return challenge.expiresAt();
    }

    /** By profile: one for each that is enabled and can prove the rule. */
    public Map<String, String> links() {
        return challenge.links();
    }

    /** Whichever clock is further on counts: the wall clock can be set back, and the other stands still in sleep. */
    public Duration remaining() {
        Duration byWall = Duration.between(clocks.wall().instant(), expiresAt());
        Duration byTicks = LIFE.minusNanos(clocks.nanos().getAsLong() - openedAtNanos);
        return Collections.max(List.of(Duration.ZERO, Collections.min(List.of(byWall, byTicks))));
    }

    public Outcome outcome() {
        return outcome.getNow(Outcome.PENDING);
    }

    /** Completes when the check closes, on the thread that closed it. */
    public CompletionStage<Outcome> whenClosed() {
        return outcome.minimalCompletionStage();
    }

    Rulebook rulebook() {
        return rulebook;
    }

    Challenge challenge() {
        return challenge;
    }

    /** True for the first caller alone, who must then call {@link #publish}. */
    boolean take() {
        return taken.compareAndSet(false, true);
    }

    void publish(Outcome result) {
        outcome.complete(result);
    }
}
