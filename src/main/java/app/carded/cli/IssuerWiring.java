package app.carded.cli;

import app.carded.issuance.ShopIssuer;
import java.time.Duration;

/** The shop's issuer within a running kiosk. */
final class IssuerWiring {
    private static final String UPKEEP = "upkeep of issued credentials";

    private IssuerWiring() {}

    static void start(ShopIssuer issuer, Chores chores) {
        chores.attempt(UPKEEP, issuer::refresh);
        chores.every(Duration.ofSeconds(10), UPKEEP, () -> {
            issuer.refresh();
            issuer.keys().requireUsable();
        });
    }
}
