package app.carded.cli;

import app.carded.acme.Acme;
import app.carded.check.Checks;
import app.carded.check.Clocks;
import app.carded.check.Health;
import app.carded.check.Shop;
import app.carded.counter.Counter;
import app.carded.manage.report.Pruning;
import app.carded.settings.SettingsFile;
import app.carded.storage.DamagedDatabase;
import app.carded.storage.Home;
import app.carded.storage.HomeLock;
import app.carded.sync.BackgroundSync;
import app.carded.tls.PublicRoots;
import app.carded.wallet.Endpoint;
import app.carded.wallet.WalletProfile;
import app.carded.wallet.probe.ProbePage;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A running kiosk, with or without a window: everything wired together. */
public final class Kiosk implements AutoCloseable {
    private static final String WALLETS = "wallet listener";
    private static final String TILLS = "till listener";

    private final HomeLock lock;
    private final Shop shop;
    private final Health health;
    private final Checks checks;
    private final Clocks clocks;
    private final Counter counter;
    private final Acme acme;
    private final Listeners listeners;
    private final Chores chores = new Chores();
    private boolean closed;

    private Kiosk(HomeLock lock, Shop shop, Clocks clocks) {
        this.lock = lock;
        this.shop = shop;
        this.clocks = clocks;
        List<WalletProfile> profiles = WalletWiring.profiles(shop);
        health = new Health(shop);
        health.warnFrom(chores::warnings);
        health.warnFrom(WalletWiring.warnings(shop));
        acme = new Acme(shop.home(), shop::settings, shop.clock());
        health.warnFrom(acme::warnings);
        checks = new Checks(shop, profiles, health, clocks);
        List<Endpoint> endpoints = new ArrayList<>();
        profiles.forEach(profile -> endpoints.add(call -> profile.serve(call, checks)));
        endpoints.add(new ProbePage(shop.home(), shop::settings, shop.clock(), PublicRoots.ofThisMachine()));
        counter = new Counter(shop, checks);
        endpoints.add(counter.issuer().endpoint());
        listeners = new Listeners(shop, checks, health, endpoints);
    }

    /** Takes the home for this process. Nothing listens yet. */
    public static Kiosk open(Home home, Clocks clocks) {
        SettingsFile.requireSetUp(home);
        HomeLock lock = HomeLock.take(home);
        try {
            DamagedDatabase.setAsideIfSo(home, clocks.wall().instant());
            return new Kiosk(lock, Shop.open(home, clocks.wall()), clocks);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Starts the listeners and the background work, and refuses where a listener cannot start. */
    public void start() {
        listeners.keepWalletsServed();
        listeners.keepTillsServed();
        startChores();
    }

    /** The same for the window: a listener that cannot start is shown there, and tried again. */
    public void startAsFarAsPossible() {
        chores.attempt(WALLETS, listeners::keepWalletsServed);
        chores.attempt(TILLS, listeners::keepTillsServed);
        startChores();
    }

    private void startChores() {
        chores.every(Duration.ofMillis(500), "expiry of checks", checks::expireOverdue);
        chores.every(Duration.ofSeconds(10), WALLETS, listeners::keepWalletsServed);
        chores.every(Duration.ofSeconds(10), TILLS, listeners::keepTillsServed);
        chores.every(Duration.ofMinutes(20), "pruning of the journal", new Pruning(shop)::run);
        IssuerWiring.start(counter.issuer(), chores);
        chores.every(
                shop.settings().fleet().sendEvery(), "sending of the journal", () -> ChainCommand.sendJournal(shop));
        chores.every(Acme.PAUSE, "renewal of the certificate", acme);
        chores.every(
                BackgroundSync.PAUSE, "sync of lists", new BackgroundSync(shop.trust(), shop.home(), shop.clock()));
    }

    boolean answersOnLoopback() throws UnknownHostException {
        return listeners.bothAnswerOnLoopback();
    }

    public Shop shop() {
        return shop;
    }

    public Checks checks() {
        return checks;
    }

    public Counter counter() {
        return counter;
    }

    public Clocks clocks() {
        return clocks;
    }

    public Health health() {
        return health;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        // Closed from the last to the first: open checks are journalled while tills can still hear of it.
        try (lock;
                shop;
                listeners;
                checks) {
            chores.close();
        }
    }
}
