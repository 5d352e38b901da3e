package app.carded.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import java.util.Properties;
import org.postgresql.ssl.WrappedFactory;

/** Gives the driver, which makes this class by its name, the roots that Carded has read. */
public final class PinnedRoots extends WrappedFactory {
    static final String PROPERTY = "cardedRoots";

    public PinnedRoots(Properties properties) {
        factory = Tls.client(
                        Certificates.read(properties.getProperty(PROPERTY, "").getBytes(UTF_8), "The root certificate"))
                .getSocketFactory();
    }
}
