package app.carded.manage.report;

import app.carded.check.Shop;
import app.carded.fleet.Outbox;
import app.carded.journal.Retention;
import app.carded.journal.Span;
import app.carded.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Applies the shop's retention to its journal. Rows that the chain's database has not got yet stay. */
public record Pruning(Shop shop) {

    /** The kiosk's chore. It finds something to do once a day, however often it runs. */
    public void run() {
        run("", false);
    }

    /** Returns the number of rows removed. With {@code trustClock}, long pauses between rows count in full. */
    public long run(String staff, boolean trustClock) {
        Settings settings = shop.settings();
        if (settings.journal().retentionMonths() == 0) {
            return 0;
        }
        ZoneId zone = shop.rulebook().rules().zone();
        Instant now = shop.clock().instant();
        Instant byClock = now.atZone(zone)
                .minusMonths(settings.journal().retentionMonths())
                .toInstant();
        Retention retention = new Retention(shop.database(), shop.journal());
        long lastAllowed = settings.fleet().database().isPresent()
                ? new Outbox(shop.database()).sent().seq()
                : Long.MAX_VALUE;
        return (trustClock ? Optional.of(byClock) : retention.livedThrough(Duration.between(byClock, now), now))
                .map(start -> start.atZone(zone).truncatedTo(ChronoUnit.DAYS).toInstant())
                .map(start -> retention.prune(new Span(start, now.plusMillis(1)), lastAllowed, staff))
                .orElse(0L);
    }
}
