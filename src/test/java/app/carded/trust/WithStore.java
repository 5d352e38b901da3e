package app.carded.trust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.input.Refusal;
import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.testing.TestClock;
import java.net.URI;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty store, and a clock and settings that it can change. */
public abstract class WithStore {
    protected final TestClock clock = new TestClock(Publisher.NOW);
    protected TrustSettings settings = TrustSettings.defaults();
    protected Home home;
    protected Database database;
    protected TrustStore store;

    @BeforeEach
    void open(@TempDir Path folder) {
        home = new Home(folder);
        database = Database.open(home);
        store = new TrustStore(database, () -> settings, clock);
    }

    @AfterEach
    void close() {
        database.close();
    }

    protected Change take(byte[] content) {
        return store.importFile(content, "the file", false);
    }

    protected void refuses(byte[] content, String why) {
        assertThatThrownBy(() -> take(content)).isInstanceOf(Refusal.class).hasMessageContaining(why);
    }

    protected void trust(String did, String... types) {
        store.addIssuer(did.getBytes(UTF_8), "the file", List.of(types));
    }

    protected void trust(X509Certificate certificate, String... types) {
        store.addIssuer(Certificates.der(certificate), "the file", List.of(types));
    }

    protected Issuer issuer(String did, String type) {
        return store.snapshot().byDid(did, null, type, clock.instant());
    }

    protected Issuer issuer(Identity signer, String type) {
        return store.snapshot().byChain(Publisher.der(signer), type, clock.instant());
    }

    /** For type K. */
    protected Standing standing(String did) {
        return issuer(did, "K").standing();
    }

    protected Status status(Issuer issuer, URI list, long index) {
        return store.snapshot().status(new StatusReference(list, index, issuer), clock.instant());
    }
}
