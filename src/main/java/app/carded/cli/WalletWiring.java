package app.carded.cli;

import app.carded.check.Shop;
import app.carded.settings.ListenerSettings;
import app.carded.wallet.WalletProfile;
import app.carded.wallet.exchange.ExchangeProfile;
import java.util.List;

/** The wallet profiles, in the order that their links are made. */
final class WalletWiring {
    private WalletWiring() {}

    static List<WalletProfile> profiles(Shop shop) {
        ListenerSettings listener = shop.settings().listener();
        return List.of(ExchangeProfile.spanish(listener), ExchangeProfile.w3c(listener));
    }
}
