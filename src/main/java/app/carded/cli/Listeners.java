package app.carded.cli;

import app.carded.check.Checks;
import app.carded.check.Health;
import app.carded.check.Shop;
import app.carded.crypto.Identity;
import app.carded.http.TillListener;
import app.carded.http.WalletListener;
import app.carded.settings.ListenerSettings;
import app.carded.tls.ServerCertificate;
import app.carded.wallet.Endpoint;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts the two listeners, and keeps the wallet listener's certificate current. */
final class Listeners implements AutoCloseable {
    private final Shop shop;
    private final Checks checks;
    private final Health health;
    private final List<Endpoint> endpoints;
    private final ListenerSettings address;
    private @Nullable WalletListener wallets;
    private @Nullable TillListener tills;
    private List<X509Certificate> shown = List.of();
    private boolean closed;

    Listeners(Shop shop, Checks checks, Health health, List<Endpoint> endpoints) {
        this.shop = shop;
        this.checks = checks;
        this.health = health;
        this.endpoints = endpoints;
        this.address = shop.settings().listener();
    }

    /** Starts it unless it runs. While it runs, this takes up a certificate that has been renewed or replaced. */
    synchronized void keepWalletsServed() {
        if (closed) {
            return;
        }
        health.setListening(wallets != null);
        Identity identity =
                ServerCertificate.of(shop.home(), shop.settings().listener().at(address));
        if (wallets == null) {
            WalletListener listener = new WalletListener(address, identity, endpoints);
            listener.start();
            wallets = listener;
            health.setListening(true);
        } else if (!identity.chain().equals(shown)) {
            wallets.show(identity);
        }
        shown = identity.chain();
    }

    synchronized void keepTillsServed() {
        if (tills == null && !closed) {
            TillListener listener = new TillListener(shop, checks, health);
            listener.start();
            tills = listener;
        }
    }

    synchronized boolean bothAnswerOnLoopback() throws UnknownHostException {
        InetAddress bound = InetAddress.getByName(address.bind());
        return !closed
                && wallets != null
                && tills != null
                && (bound.isAnyLocalAddress() || bound.equals(InetAddress.getLoopbackAddress()));
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (wallets != null) {
            wallets.close();
        }
        if (tills != null) {
            tills.close();
        }
    }
}
