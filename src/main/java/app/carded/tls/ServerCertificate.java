package app.carded.tls;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.settings.ListenerSettings;
import app.carded.storage.Home;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The pair that the wallet listener shows: the one that the settings name, else ACME's, else the local CA's. */
public final class ServerCertificate {
    /** Key and chain from an ACME CA, in one file so that one write replaces both. */
    public static final String ACME_FILE = "tls/acme.pem";

    private static final String SERVER_AUTH = "1.3.6.1.5.5.7.3.1";

    private ServerCertificate() {}

    public static Identity of(Home home, ListenerSettings listener) {
        try {
            return listener.certificate()
                    .map(file -> shopsOwn(home.file(file), listener.key().map(home::file), listener.password()))
                    .or(() -> fromAcme(home, listener.host()))
                    .orElseGet(() -> new LocalAuthority(home).leaf("tls/server.pem", listener.host(), SERVER_AUTH));
        } catch (Refusal wrong) {
            throw new Misconfiguration(wrong.sentence(), wrong);
        }
    }

    public static boolean isLocal(Home home, ListenerSettings listener) {
        return listener.certificate().isEmpty()
                && fromAcme(home, listener.host()).isEmpty();
    }

    /** Empty where there is none for this host. A damaged file counts as none, so that a new one is ordered. */
    public static Optional<Identity> fromAcme(Home home, String host) {
        Path file = home.file(ACME_FILE);
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Identity.fromPem(file, file, "")).filter(pair -> Hosts.names(pair.certificate(), host));
        } catch (Refusal damaged) {
            return Optional.empty();
        }
    }

    private static Identity shopsOwn(Path certificate, Optional<Path> key, String password) {
        boolean pem = key.isPresent()
                || Text.tryDecode(InputFile.bytes(certificate, Certificates.MAX_FILE_BYTES))
                        .isPresent();
        return pem
                ? Identity.fromPem(certificate, key.orElse(certificate), password)
                : Identity.fromPkcs12(certificate, password);
    }
}
