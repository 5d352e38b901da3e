package app.carded.ui.manager;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The entries of the manager's rail, and the pages behind each. */
enum Section {
    STATUS(Material2RoundAL.FACT_CHECK),
    WHITELISTS(Material2RoundMZ.VERIFIED_USER),
    STAFF(Material2RoundAL.GROUP),
    RULES(Material2RoundAL.GAVEL),
    SHOP(Material2RoundMZ.STOREFRONT),
    REPORTS(Material2RoundAL.BAR_CHART),
    BACKUP(Material2RoundAL.BACKUP);

    /** One tab. Its view is made anew each time that it is shown. */
    record Page(String name, Supplier<Node> view) {}

    // Ikonli's icons are constants of its own enums.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Ikon icon;

    Section(Ikon icon) {
        this.icon = icon;
    }

    Ikon icon() {
        return icon;
    }

    List<Page> pages(Office office) {
        return switch (this) {
            case STATUS -> List.of(new Page("status", new StatusPage(office)::view));
            case WHITELISTS ->
                List.of(
                        new Page("issuers", new TrustPages(office)::issuers),
                        new Page("signers", new TrustPages(office)::signers),
                        new Page("changes", new TrustPages(office)::changes),
                        new Page("registration", new RegistrationPage(office)::view));
            case STAFF -> List.of(new Page("staff", new StaffPage(office)::view));
            case RULES ->
                List.of(
                        new Page("goods", new GoodsPage(office)::view),
                        new Page("policy", new PolicyPages(office)::policy),
                        new Page("wallets", new PolicyPages(office)::wallets),
                        new Page("take-away", new TakeAwayPage(office)::view));
            case SHOP ->
                List.of(
                        new Page("shop", new ShopPages(office)::shop),
                        new Page("window", new ShopPages(office)::window),
                        new Page("address", new NetworkPages(office)::address),
                        new Page("tills", new NetworkPages(office)::tills));
            case REPORTS ->
                List.of(
                        new Page("charts", new ChartsPage(office)::view),
                        new Page("refusals", new RecordPages(office)::refusals),
                        new Page("export", new RecordPages(office)::export));
            case BACKUP -> List.of(new Page("backup", new BackupPage(office)::view));
        };
    }
}
