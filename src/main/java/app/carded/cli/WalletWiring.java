package app.carded.cli;

import app.carded.check.Shop;
import app.carded.settings.ListenerSettings;
import app.carded.wallet.WalletProfile;
import app.carded.wallet.exchange.ExchangeProfile;
import app.carded.wallet.openid.AgeAppProfile;
import app.carded.wallet.openid.EudiProfile;
import app.carded.wallet.openid.VerifierCertificate;
import app.carded.wallet.page.PageProfile;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The wallet profiles, in the order that their links are made. */
final class WalletWiring {
    private WalletWiring() {}

    static List<WalletProfile> profiles(Shop shop) {
        ListenerSettings listener = shop.settings().listener();
        VerifierCertificate certificate = new VerifierCertificate(shop.home(), listener, shop.clock());
        List<WalletProfile> apps = List.of(
                ExchangeProfile.spanish(listener),
                ExchangeProfile.w3c(listener),
                new AgeAppProfile(listener),
                new EudiProfile(listener, certificate));
        WalletProfile page = new PageProfile(listener, () -> shop.settings().store(), certificate, apps);
        return Stream.concat(apps.stream(), Stream.of(page)).toList();
    }

    /** What would make wallets refuse the shop's requests. */
    static Supplier<List<String>> warnings(Shop shop) {
        VerifierCertificate certificate =
                new VerifierCertificate(shop.home(), shop.settings().listener(), shop.clock());
        return () -> certificate.warnings(shop.settings().wallets());
    }
}
