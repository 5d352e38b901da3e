package app.carded.tls;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.settings.ListenerSettings;
import app.carded.storage.Home;
import java.nio.file.Path;
import java.util.Optional;

/** The pair that the wallet listener shows: the shop's own where the settings name one, or else the local CA's. */
public final class ServerCertificate {
    private static final String SERVER_AUTH = "1.3.6.1.5.5.7.3.1";

    private ServerCertificate() {}

    public static Identity of(Home home, ListenerSettings listener) {
        try {
            return listener.certificate()
                    .map(file -> shopsOwn(home.file(file), listener.key().map(home::file), listener.password()))
                    .orElseGet(() -> new LocalAuthority(home).leaf("tls/server.pem", listener.host(), SERVER_AUTH));
        } catch (Refusal wrong) {
            throw new Misconfiguration(wrong.sentence(), wrong);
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
