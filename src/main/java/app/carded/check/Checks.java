package app.carded.check;

import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.journal.Entry;
import app.carded.storage.StorageFailure;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.WalletProfile;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens checks, and closes each exactly once: by an answer, by the cashier, by cancelling or by time. */
public final class Checks implements OpenChecks, AutoCloseable {
    private final Shop shop;
    private final List<WalletProfile> profiles;
    private final Health health;
    private final Clocks clocks;
    private final Map<String, Check> byId = new ConcurrentHashMap<>();
    private final Map<String, Check> byNonce = new ConcurrentHashMap<>();

    /** Cancelled because the journal could not be written. No check opens while that lasts, which bounds them. */
    private final Set<String> unrecorded = ConcurrentHashMap.newKeySet();

    private final List<Consumer<Check>> watchers = new CopyOnWriteArrayList<>();
    private final Map<Outcome, LongAdder> closed = new ConcurrentHashMap<>();

    public Checks(Shop shop, List<WalletProfile> profiles, Health health, Clocks clocks) {
        this.shop = shop;
        this.profiles = profiles;
        this.health = health;
        this.clocks = clocks;
    }

    /** Throws {@link CannotCheck} where no sale may be judged now, by a wallet or by the cashier. */
    public Check open(Order order) {
        Rulebook rulebook = shop.rulebook();
        Instant now = clocks.wall().instant();
        Terms terms = rulebook.terms(order.sale(), shop.trust().snapshot(), now);
        health.requireWorking();
        if (!order.sale().isAllowedAt(rulebook.rules(), now)) {
            throw new CannotCheck(Obstacle.OUTSIDE_HOURS);
        }
        Challenge challenge = new Challenge(
                now.plus(Check.LIFE).truncatedTo(ChronoUnit.MILLIS), terms, rulebook.settings(), profiles);
        Check check = new Check(order, rulebook, challenge, clocks);
        synchronized (this) {
            if (byId.size() >= rulebook.settings().listener().maxOpenChecks()) {
                throw new CannotCheck(Obstacle.TOO_MANY_CHECKS);
            }
            byId.put(check.id(), check);
            byNonce.put(challenge.nonce(), check);
        }
        if (order.announced()) {
            watchers.forEach(watcher -> watcher.accept(check));
        }
        return check;
    }

    /** Loads what the first check would have to: the keys behind its links, a reader of the journal, and its log. */
    public void prepare() {
        Instant now = clocks.wall().instant();
        Challenge unasked = new Challenge(now, shop.terms(Sale.ofMinimumAge(18), now), shop.settings(), profiles);
        profiles.forEach(profile -> profile.canPass(unasked));
        shop.journal().outcomeOf(unasked.nonce());
        shop.database().startLog();
    }

    /** Hears of each check that a till wants shown, on the thread that opened it. */
    public void watch(Consumer<Check> watcher) {
        watchers.add(watcher);
    }

    /** The links worth showing: those on which an adult could pass, given whom the shop trusts. */
    public Map<String, String> passableLinks(Check check) {
        Map<String, String> links = new LinkedHashMap<>(check.links());
        profiles.stream()
                .filter(profile -> !profile.canPass(check.challenge()))
                .map(WalletProfile::key)
                .forEach(links::remove);
        return links;
    }

    public Optional<Check> pending(String id) {
        return stillOpen(byId.get(id));
    }

    /** The state of any check that is open or in the journal. */
    public Optional<Outcome> outcome(String id) {
        return pending(id)
                .map(Check::outcome)
                .or(() -> Optional.of(Outcome.CANCELLED).filter(unused -> unrecorded.contains(id)))
                .or(() -> shop.journal().outcomeOf(id).map(Outcome::ofCode));
    }

    public void cancel(Check check) {
        close(check, () -> Decision.noVerdict(Outcome.CANCELLED, Reason.CANCELLED, ""));
    }

    /**
     * Closes a check with a decision made on fresh terms. False, with nothing decided, where it was closed already.
     * Throws where the journal cannot be written; the check is then cancelled.
     */
    public boolean decide(Check check, Function<Terms, Decision> decider) {
        return stillOpen(check).isPresent()
                && close(check, () -> {
                    Instant now = clocks.wall().instant();
                    Sale sale = check.order().sale();
                    if (!sale.isAllowedAt(check.rulebook().rules(), now)) {
                        return Decision.noVerdict(Outcome.FAIL, Reason.OUTSIDE_HOURS, "");
                    }
                    return decider.apply(
                            check.rulebook().terms(sale, shop.trust().snapshot(), now));
                });
    }

    @Override
    public Optional<Challenge> find(String profile, String nonce) {
        return stillOpen(byNonce.get(nonce))
                .map(Check::challenge)
                .filter(challenge -> challenge.links().containsKey(profile));
    }

    @Override
    public Reply answer(Challenge challenge, String profile, Function<Terms, Verdict> verification) {
        Check check = byNonce.get(challenge.nonce());
        return replyIf(check != null
                && decide(check, terms -> {
                    Verdict verdict = Verdict.reachedBy(() -> verification.apply(terms));
                    return Decision.of(verdict, profile)
                            .storing(row -> verdict.uncheckedStatus().forEach(shop.trust()::want));
                }));
    }

    @Override
    public Reply decline(Challenge challenge, String profile) {
        Check check = byNonce.get(challenge.nonce());
        return replyIf(check != null
                && close(check, () -> Decision.noVerdict(Outcome.CANCELLED, Reason.WALLET_DECLINED, profile)));
    }

    /** Closes the checks whose time is up. A late answer is refused whether or not this has run. */
    public void expireOverdue() {
        byId.values().forEach(this::stillOpen);
    }

    public int openCount() {
        return byId.size();
    }

    /** How many have ended this way since the kiosk started. */
    public long closedCount(Outcome outcome) {
        return counter(outcome).sum();
    }

    @Override
    public void close() {
        byId.values()
                .forEach(check -> close(check, () -> Decision.noVerdict(Outcome.CANCELLED, Reason.KIOSK_STOPPED, "")));
    }

    private Optional<Check> stillOpen(@Nullable Check check) {
        if (check != null && check.remaining().isZero()) {
            // If an answer is being judged at this moment, it came in time, and the check stays pending for it.
            return close(check, () -> Decision.noVerdict(Outcome.EXPIRED, Reason.TIMED_OUT, ""))
                    ? Optional.empty()
                    : Optional.of(check);
        }
        return Optional.ofNullable(check);
    }

    private boolean close(Check check, Supplier<Decision> decider) {
        if (!check.take()) {
            return false;
        }
        // A verdict that the journal does not have is no verdict.
        Outcome outcome = Outcome.CANCELLED;
        try {
            Decision decision = decider.get();
            record(check, decision);
            outcome = decision.outcome();
            return true;
        } catch (StorageFailure failure) {
            unrecorded.add(check.id());
            health.recordingFailed();
            throw failure;
        } finally {
            counter(outcome).increment();
            byNonce.remove(check.challenge().nonce());
            byId.remove(check.id());
            check.publish(outcome);
        }
    }

    private void record(Check check, Decision decision) {
        Order order = check.order();
        Entry entry = new Entry(
                clocks.wall().instant(),
                Entry.Kind.CHECK,
                check.id(),
                order.sale().label(),
                decision.outcome().code(),
                decision.reason().code(),
                order.reference(),
                decision.method(),
                decision.staff(),
                decision.note());
        shop.database().change(sql -> decision.alongside().accept(shop.journal().append(entry)));
    }

    private LongAdder counter(Outcome outcome) {
        return closed.computeIfAbsent(outcome, unused -> new LongAdder());
    }

    private static Reply replyIf(boolean closedNow) {
        return closedNow ? Reply.received() : Reply.noOpenCheck(400);
    }
}
