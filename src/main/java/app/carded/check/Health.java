package app.carded.check;

import app.carded.settings.Settings;
import app.carded.storage.DamagedDatabase;
import app.carded.storage.StorageFailure;
import app.carded.trust.TrustSnapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Whether the kiosk can check, and what needs the manager. */
public final class Health {
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(5);

    private final Shop shop;
    private final List<Supplier<List<String>>> warningSources = new CopyOnWriteArrayList<>();
    private volatile boolean recording = true;
    private volatile boolean listening = true;

    public Health(Shop shop) {
        this.shop = shop;
    }

    /** What would stop a wallet's check now. Empty when the kiosk is ready. */
    public List<Obstacle> obstacles() {
        List<Obstacle> obstacles = new ArrayList<>(stopsEveryCheck().stream().toList());
        if (!listening) {
            obstacles.add(Obstacle.LISTENER_DOWN);
        }
        TrustSnapshot trust = shop.trust().snapshot();
        Instant now = shop.clock().instant();
        if (shop.rulebook().definitions().all().stream().noneMatch(kind -> trust.hasIssuerFor(kind.type(), now))) {
            obstacles.add(Obstacle.NOBODY_TRUSTED);
        }
        return obstacles;
    }

    /** Sentences for the manager about what does not stop a check yet. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(shop.rulebook().problems());
        warnings.addAll(shop.trust().warnings());
        Settings settings = shop.settings();
        if (settings.wallets().enabled().contains("es")) {
            shop.trust()
                    .registration(settings.listener(), settings.store().name())
                    .warning()
                    .ifPresent(warnings::add);
        }
        warnings.addAll(DamagedDatabase.warnings(shop.home()));
        warningSources.forEach(source -> warnings.addAll(source.get()));
        return warnings;
    }

    public void warnFrom(Supplier<List<String>> source) {
        warningSources.add(source);
    }

    public void setListening(boolean running) {
        listening = running;
    }

    public boolean isListening() {
        return listening;
    }

    void requireWorking() {
        stopsEveryCheck().ifPresent(obstacle -> {
            throw new CannotCheck(obstacle);
        });
    }

    void recordingFailed() {
        recording = false;
    }

    private Optional<Obstacle> stopsEveryCheck() {
        if (!recording && !recordsAgain()) {
            return Optional.of(Obstacle.CANNOT_RECORD);
        }
        boolean behind = shop.clock()
                .instant()
                .plus(CLOCK_TOLERANCE)
                .isBefore(shop.journal().latestTime());
        return behind ? Optional.of(Obstacle.CLOCK_BEHIND) : Optional.empty();
    }

    /** Only a write shows that writing works, and this one also explains the gap in the journal. */
    private boolean recordsAgain() {
        try {
            shop.journal().action("", "recording-resumed", "checks that could not be recorded were cancelled");
            recording = true;
            return true;
        } catch (StorageFailure still) {
            return false;
        }
    }
}
