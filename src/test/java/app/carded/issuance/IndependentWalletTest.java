package app.carded.issuance;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Clocks;
import app.carded.counter.Counter;
import app.carded.counter.Occasion;
import app.carded.counter.TestCounter;
import app.carded.crypto.Pem;
import app.carded.input.Json;
import app.carded.practice.Holder;
import app.carded.settings.SettingsFile;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.storage.Home;
import app.carded.testing.Shared;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** OpenID4VCI with the OpenWallet Foundation's client, which runs on Node.js. */
class IndependentWalletTest {
    private static final Path PROJECT = Path.of("src", "test", "node");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "/behind/a/proxy"})
    void a_client_that_we_did_not_write_collects_a_batch_that_passes(String basePath) throws Exception {
        Path node = Shared.program("node");
        Shared.need(Files.exists(PROJECT.resolve("node_modules")), "`npm ci --prefix src/test/node`");
        Home home = TestKiosk.newHome(folder.resolve("shop"), "es");
        SettingsFile settings = new SettingsFile(home);
        settings.set(Map.of(
                "counter.take_away",
                true,
                "listener.public_url",
                settings.read().listener().url(basePath)));

        try (TestKiosk kiosk = TestKiosk.start(home, Clocks.of(Clock.systemUTC()))) {
            Counter counter = kiosk.kiosk().counter();
            Member cashier = counter.staff().add("Morning shift", Role.CASHIER, TestCounter.PIN, "test");
            Offer offer = counter.typed(Occasion.of(TestCounter.ALCOHOL), cashier, "01011980")
                    .takeAway()
                    .orElseThrow()
                    .get();

            JsonNode batch = collect(node, home, offer);
            assertThat(batch).hasSize(10);
            assertThat(offer.state()).isEqualTo(Offer.State.COLLECTED);
            for (JsonNode each : List.of(batch.get(0), batch.get(1))) {
                String jwt = each.path("credential").stringValue();
                Holder holder = new Holder(
                        Pem.readKey(each.path("key").stringValue(), "", "The key"),
                        TestCounter.claims(jwt).path("sub").stringValue());
                assertThat(new Applicant.Held(holder, jwt).shownAt(kiosk)).isEqualTo("ok");
            }
        }
    }

    private JsonNode collect(Path node, Home home, Offer offer) throws IOException, InterruptedException {
        Path out = folder.resolve("out.json");
        Path err = folder.resolve("err.txt");
        ProcessBuilder command = new ProcessBuilder(
                        node.toString(),
                        PROJECT.resolve("collect.mjs").toString(),
                        offer.link(),
                        offer.transactionCode())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment().put("NODE_EXTRA_CA_CERTS", home.file("tls/ca.pem").toString());
        Process wallet = command.start();
        try {
            assertThat(wallet.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(wallet.exitValue()).as(Files.readString(err)).isZero();
            return Json.parse(Files.readAllBytes(out), "The wallet's output");
        } finally {
            wallet.destroyForcibly();
        }
    }
}
