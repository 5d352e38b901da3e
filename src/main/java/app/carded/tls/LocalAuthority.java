package app.carded.tls;

import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.storage.Home;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The CA that set-up makes, for the listener and for request signing until the shop installs real certificates. Other
 * people's clocks judge what it issues, so it goes by the system clock.
 */
public final class LocalAuthority {
    private static final Duration CA_LIFE = Duration.ofDays(20 * 365);
    private static final Duration LEAF_LIFE = Duration.ofDays(397);
    private static final Duration RENEW_BEFORE = Duration.ofDays(30);
    private static final Duration BACKDATE = Duration.ofDays(1);
    private static final String CERTIFICATE = "tls/ca.pem";
    private static final String KEY = "tls/ca.key";

    private final Home home;

    public LocalAuthority(Home home) {
        this.home = home;
    }

    /** Makes the CA unless the home has one. */
    public void create(String store) {
        if (Files.notExists(certificateFile())) {
            Instant now = Instant.now();
            Identity ca = new CertificateDraft(
                            "Carded CA: " + store,
                            SigningKey.generate(KeyType.P256),
                            now.minus(BACKDATE),
                            now.plus(CA_LIFE))
                    .authority(0)
                    .selfSigned();
            home.writePrivate(home.file(KEY), Pem.write(ca.key()));
            home.write(certificateFile(), Certificates.pem(ca.chain()));
        }
    }

    public Path certificateFile() {
        return home.file(CERTIFICATE);
    }

    /** The pair kept in {@code file}, issued anew where it is missing, near its end, or for another host. */
    public Identity leaf(String file, String host, String... purposes) {
        Path path = home.file(file);
        Instant now = Instant.now();
        if (Files.exists(path)) {
            Identity kept = Identity.fromPem(path, path, "");
            X509Certificate leaf = kept.certificate();
            if (Certificates.isValidAt(leaf, now)
                    && Certificates.isValidAt(leaf, now.plus(RENEW_BEFORE))
                    && Hosts.names(leaf, host)) {
                return kept;
            }
        }
        Identity issued = new CertificateDraft(
                        host, SigningKey.generate(KeyType.P256), now.minus(BACKDATE), now.plus(LEAF_LIFE))
                .hosts(host.equals("localhost") ? List.of(host, "127.0.0.1", "::1") : List.of(host))
                .purposes(purposes)
                .signedBy(Identity.fromPem(certificateFile(), home.file(KEY), ""));
        home.writePrivate(path, issued.pem());
        return issued;
    }
}
