package app.carded.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Certificates;
import app.carded.http.WalletListener;
import app.carded.input.Misconfiguration;
import app.carded.settings.ListenerSettings;
import app.carded.storage.Home;
import app.carded.testing.Handshake;
import app.carded.testing.Ports;
import app.carded.testing.Program;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shop's own pairs, as openssl makes them. */
class ServerCertificateTest {
    private static final String NAME = "kiosk.shop.example";
    private static Home home;

    @BeforeAll
    static void makePairs(@TempDir Path folder) throws Exception {
        home = new Home(folder);
        String ec = "-newkey ec -pkeyopt ec_paramgen_curve:P-256";
        openssl("req -x509 -nodes " + ec + " -keyout root.key -out root.pem -subj /CN=Root");
        openssl("req -x509 -nodes " + ec
                + " -keyout ca.key -out ca.pem -subj /CN=Intermediate -CA root.pem -CAkey root.key");
        openssl("genrsa -out rsa.key 2048");
        openssl("ecparam -genkey -name secp384r1 -out ec.key");
        for (String kind : List.of("rsa", "ec")) {
            openssl(
                    "req -x509 -key KIND.key -out KIND.leaf -subj /CN=Shop -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=DNS:*.shop.example"
                            .replace("KIND", kind));
            join(kind + ".pem", kind + ".leaf", "ca.pem");
            for (String command : List.of(
                    "pkey -in KIND.key -traditional -out KIND-old.key",
                    "pkey -in KIND.key -aes256 -passout pass:open-sesame -out KIND-locked.key",
                    "pkey -in KIND.key -traditional -aes128 -passout pass:open-sesame -out KIND-old-locked.key",
                    "pkcs12 -export -in KIND.pem -inkey KIND.key -passout pass:open-sesame -out KIND.p12")) {
                openssl(command.replace("KIND", kind));
            }
        }
        openssl("pkcs12 -export -in rsa.pem -inkey rsa.key -passout pass: -out open.p12");
        openssl("pkcs12 -export -legacy -in rsa.pem -inkey rsa.key -passout pass:open-sesame -out legacy.p12");
        openssl("pkcs12 -export -nokeys -in rsa.pem -passout pass:open-sesame -out keyless.p12");
        openssl("pkcs12 -in ec.p12 -passin pass:open-sesame -nodes -out bag.pem");
        join("reversed.pem", "root.pem", "ca.pem", "ec.key", "ec.leaf");
    }

    @ParameterizedTest
    @CsvSource({
        "rsa.pem, rsa.key,",
        "rsa.pem, rsa-old.key,",
        "rsa.pem, rsa-locked.key, open-sesame",
        "rsa.pem, rsa-old-locked.key, open-sesame",
        "ec.pem, ec.key,",
        "ec.pem, ec-old.key,",
        "ec.pem, ec-locked.key, open-sesame",
        "ec.pem, ec-old-locked.key, open-sesame",
        "rsa.p12,, open-sesame",
        "ec.p12,, open-sesame",
        "open.p12,,",
        "legacy.p12,, open-sesame",
        "bag.pem,,",
        "reversed.pem,,"
    })
    void a_phone_that_knows_the_root_accepts_the_pair(String certificate, String key, String password)
            throws IOException {
        ListenerSettings settings = settings(certificate, key, password);
        try (WalletListener listener = new WalletListener(settings, ServerCertificate.of(home, settings), List.of())) {
            listener.start();
            X509Certificate shown = Handshake.with(settings.port(), NAME, Certificates.read(home.file("root.pem")));
            assertThat(Certificates.name(shown)).isEqualTo("Shop");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rsa.pem, ec.key,, no certificate for this private key",
        "ec.pem, ca.pem,, no PEM private key",
        "rsa.pem,,, no PEM private key",
        "rsa.pem, rsa-locked.key, wrong, password is wrong",
        "ec.pem, ec-old-locked.key,, password is wrong",
        "rsa.p12,, wrong, password is wrong",
        "keyless.p12,, open-sesame, no private key",
        "absent.pem,,, does not exist"
    })
    void a_pair_that_cannot_work_is_named(String certificate, String key, String password, String cause) {
        assertThatThrownBy(() -> ServerCertificate.of(home, settings(certificate, key, password)))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void a_pair_saved_by_a_windows_editor_reads_like_a_clean_one(String charset) throws IOException {
        String saved = "\uFEFF" + Files.readString(home.file("bag.pem")).replace("\n", "\r\n");
        Files.write(home.file("saved.pem"), saved.getBytes(charset));
        assertThat(ServerCertificate.of(home, settings("saved.pem", null, null)).chain())
                .isEqualTo(Certificates.read(home.file("ec.pem")));
    }

    @ParameterizedTest
    @CsvSource({
        "kiosk.shop.example, true",
        "KIOSK.Shop.example, true",
        "shop.example, false",
        "a.b.shop.example, false",
        "127.0.0.1, false"
    })
    void a_wildcard_covers_one_label(String host, boolean covered) {
        assertThat(Hosts.names(Certificates.read(home.file("ec.leaf")).get(0), host))
                .isEqualTo(covered);
    }

    private static ListenerSettings settings(String certificate, String key, String password) {
        return new ListenerSettings(
                URI.create("https://" + NAME),
                "127.0.0.1",
                Ports.free(),
                Optional.of(certificate),
                Optional.ofNullable(key),
                Objects.toString(password, ""),
                1);
    }

    private static void openssl(String command) throws IOException, InterruptedException {
        Program.run(home.root(), "openssl", (Object[]) command.split(" "));
    }

    private static void join(String file, String... parts) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            text.append(Files.readString(home.file(part)));
        }
        Files.writeString(home.file(file), text);
    }
}
