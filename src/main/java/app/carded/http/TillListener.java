package app.carded.http;

import app.carded.check.Checks;
import app.carded.check.Health;
import app.carded.check.Shop;
import app.carded.input.InputFile;
import java.time.Duration;

/** The till API's listener: plain HTTP, on loopback only. */
public final class TillListener implements AutoCloseable {
    public static final int MAX_BODY = 16 * InputFile.KIB;

    private static final Duration IDLE_TIMEOUT = TillApi.LONGEST_WAIT.plusSeconds(30);

    private final int port;
    private final Listener listener;

    public TillListener(Shop shop, Checks checks, Health health) {
        port = shop.settings().till().port();
        TillGate gate = new TillGate(shop, new TillApi(checks, health));
        listener = new Listener("till", new Exchanges(gate, MAX_BODY), IDLE_TIMEOUT, Listener.http());
    }

    public void start() {
        listener.start("127.0.0.1", port, "till.port");
    }

    @Override
    public void close() {
        listener.close();
    }
}
