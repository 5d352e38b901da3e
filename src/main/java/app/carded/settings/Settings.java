package app.carded.settings;

import app.carded.input.Table;
import java.util.List;

/** Everything in {@code kiosk.toml}. A key that the file leaves out has its default. */
public record Settings(
        StoreSettings store,
        ListenerSettings listener,
        TillSettings till,
        WalletSettings wallets,
        PolicySettings policy,
        TrustSettings trust,
        WindowSettings window,
        ScannerSettings scanner,
        CounterSettings counter,
        JournalSettings journal,
        AcmeSettings acme,
        FleetSettings fleet,
        List<CategoryEntry> categories) {

    public static Settings parse(String text, String file) {
        return Table.read(
                text,
                file,
                toml -> new Settings(
                        StoreSettings.read(toml.table("store")),
                        ListenerSettings.read(toml.table("listener")),
                        TillSettings.read(toml.table("till")),
                        WalletSettings.read(toml.table("wallets")),
                        PolicySettings.read(toml.table("policy")),
                        TrustSettings.read(toml.table("trust")),
                        WindowSettings.read(toml.table("window")),
                        ScannerSettings.read(toml.table("scanner")),
                        CounterSettings.read(toml.table("counter")),
                        JournalSettings.read(toml.table("journal")),
                        AcmeSettings.read(toml.table("acme")),
                        FleetSettings.read(toml.table("fleet")),
                        CategoryEntry.readAll(toml)));
    }
}
