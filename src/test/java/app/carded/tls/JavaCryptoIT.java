package app.carded.tls;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.peers.SpanishWallet;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.Jar;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fall-back for machines on which the native provider does not load. */
class JavaCryptoIT {
    @Test
    void without_native_crypto_a_check_passes_and_its_forgery_fails(@TempDir Path folder) throws Exception {
        Home home = TestKiosk.newHome(folder.resolve("home"), "es");
        Path issuer = Files.writeString(folder.resolve("issuer.txt"), SpanishWallet.did(SpanishWallet.ISSUER));
        Cli.on(home, "trust", "add-issuer", issuer, "--for", "K").succeeded();
        Jar jar = new Jar(home, "-Dcarded.crypto=java", "-XX:TieredStopAtLevel=1");
        Jar.Serving serving = jar.serve();
        try (serving) {
            Client client = new Client(home);
            assertThat(Visit.to(client, client.open("alcohol"), "es", Instant.now())
                            .answer())
                    .isEqualTo("pass");

            Visit forged = Visit.to(client, client.open("alcohol"), "es", Instant.now());
            forged.wallet().credential.signer = SpanishWallet.keys("RSA");
            assertThat(forged.answer()).isEqualTo("fail");

            assertThat(jar.run("doctor").succeeded().out())
                    .contains("Bouncy Castle does signatures", "The kiosk listens");
        }
    }
}
