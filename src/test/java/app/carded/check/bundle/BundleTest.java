package app.carded.check.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Shop;
import app.carded.crypto.Dids;
import app.carded.crypto.KeyType;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.settings.SettingsFile;
import app.carded.storage.DataFiles;
import app.carded.testing.Cli;
import app.carded.testing.TestKiosk;
import app.carded.trust.Standing;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
    private static final String TYPE = "AgeOver18Credential";
    private static final String ISSUERS = "\n[[trust.issuers]]\npath = \"shops\"\nfor = [\"AgeOver18Credential\"]\n";

    @TempDir
    Path folder;

    private final String shopKey =
            Dids.didKey(SigningKey.generate(KeyType.ED25519).verifyingKey());
    private Path office;
    private String officeKey;
    private Shop lane;

    @BeforeEach
    void join() throws IOException {
        office = folder.resolve("office");
        Files.writeString(Files.createDirectories(office.resolve("shops")).resolve("madrid.txt"), shopKey);
        officeKey = Cli.run("chain", "key", folder.resolve("office.key"))
                .succeeded()
                .lastLine();
        lane = Shop.open(TestKiosk.newHome(folder.resolve("lane"), "es"), Clock.systemUTC());
        Cli.on(lane.home(), "chain", "join", officeKey).succeeded();
    }

    @AfterEach
    void close() {
        lane.close();
    }

    @Test
    void rules_policy_and_trust_count_on_a_running_lane_until_it_leaves() throws IOException {
        take(bundle(1, "[policy]\nbirth_date = false\n[categories.alcohol]\nage = 21" + ISSUERS))
                .succeeded();

        assertThat(age("alcohol")).isEqualTo(21);
        assertThat(lane.settings().policy().birthDate()).isFalse();
        assertThat(standing()).isEqualTo(Standing.TRUSTED);
        assertThat(Cli.on(lane.home(), "chain", "status").out()).contains(officeKey, "bundle 1");

        Cli.on(lane.home(), "chain", "leave").succeeded();
        assertThat(age("alcohol")).isEqualTo(18);
        assertThat(standing()).isEqualTo(Standing.UNLISTED);
        assertThat(Cli.on(lane.home(), "journal", "export", "--actions").out())
                .contains("chain-joined", "bundle-taken", "chain-left");
    }

    @Test
    void a_newer_bundle_replaces_everything_and_the_older_one_is_then_refused() throws IOException {
        Path first = bundle(1, "[categories.alcohol]\nage = 21" + ISSUERS);
        take(first).succeeded();
        take(bundle(2, "")).succeeded();
        Cli.on(lane.home(), "chain", "join", officeKey).succeeded();

        assertThat(take(first).err()).contains("older than version 2");
        assertThat(Cli.on(lane.home(), "trust", "import", "--force", first).status())
                .isEqualTo(1);
        assertThat(age("alcohol")).isEqualTo(18);
        assertThat(standing()).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void one_version_has_one_content() throws IOException {
        take(bundle(1, "")).succeeded();
        assertThat(take(bundle(1, "")).succeeded().out()).contains("in force already");
        assertThat(take(bundle(1, ISSUERS)).err()).contains("higher version");
    }

    @Test
    void a_bundle_that_was_edited_or_signed_by_another_key_is_refused() throws IOException {
        String[] genuine = Files.readString(bundle(1, "")).split("\\.", -1);
        Path file = bundle(2, ISSUERS);
        String[] wanted = Files.readString(file).split("\\.", -1);

        Files.writeString(file, genuine[0] + "." + wanted[1] + "." + genuine[2]);
        assertThat(take(file).err()).contains("not signed by this lane's head office");
        Files.writeString(file, Bundle.gather(office).signedBy(SigningKey.generate(KeyType.ED25519), Instant.now()));
        assertThat(take(file).err()).contains("not signed by this lane's head office");
        assertThat(standing()).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void a_shop_on_its_own_takes_no_bundle() throws IOException {
        Cli.on(lane.home(), "chain", "leave").succeeded();
        assertThat(take(bundle(1, ISSUERS)).err()).contains("carded chain join");
    }

    @Test
    void a_bundle_whose_rules_do_not_load_brings_no_trust_either() throws IOException {
        assertThat(take(bundle(1, "[categories.fireworks]\nmargin = 3" + ISSUERS))
                        .err())
                .contains("none of it was taken");
        assertThat(standing()).isEqualTo(Standing.UNLISTED);
        take(bundle(1, "[categories.fireworks]\nage = 16")).succeeded();
    }

    @Test
    void a_lane_can_be_stricter_than_head_office_and_never_laxer() throws IOException {
        new SettingsFile(lane.home())
                .set(Map.of(
                        "categories.alcohol.age",
                        16,
                        "categories.tobacco.age",
                        25,
                        "categories.knives.age",
                        18,
                        "categories.alcohol.hours",
                        List.of("08:00-22:00")));
        take(bundle(1, "[categories.alcohol]\nage = 21\n[categories.knives]\nsold = false"))
                .succeeded();

        assertThat(age("alcohol")).isEqualTo(21);
        assertThat(age("tobacco")).isEqualTo(25);
        assertThat(lane.rulebook().rules().category("knives")).isEmpty();
        assertThat(lane.rulebook().rules().category("alcohol").orElseThrow().hours())
                .isNotEmpty();
    }

    @Test
    void head_offices_preset_replaces_the_lanes_own() throws IOException {
        String spain = DataFiles.packed().text("presets/es.toml");
        Files.writeString(
                Files.createDirectories(office.resolve("kiosk-config/presets")).resolve("es.toml"),
                spain.replace("age = 18", "age = 20"));
        lane.home().write(lane.home().file("kiosk-config/presets/es.toml"), spain.replace("age = 18", "age = 16"));
        take(bundle(1, "")).succeeded();
        assertThat(age("alcohol")).isEqualTo(20);
    }

    @Test
    void a_bundle_that_a_mail_has_wrapped_reads_like_a_clean_one() throws IOException {
        Path file = bundle(1, ISSUERS);
        Files.writeString(file, Files.readString(file).replaceAll("(.{30})", "$1\r\n"), StandardCharsets.UTF_16);
        take(file).succeeded();
        assertThat(standing()).isEqualTo(Standing.TRUSTED);
    }

    @Test
    void a_private_key_never_gets_into_a_bundle() throws IOException {
        bundle(1, ISSUERS);
        Files.writeString(
                office.resolve("shops/both.pem"), shopKey + "\n" + Pem.write(SigningKey.generate(KeyType.ED25519)));
        assertThatThrownBy(() -> Bundle.gather(office)).hasMessageContaining("holds a private key");
    }

    @Test
    void sync_fetches_the_bundle() throws IOException {
        byte[] body = Files.readAllBytes(bundle(7, ISSUERS));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            String url = "http://localhost:" + server.getAddress().getPort() + "/bundle";
            Cli.on(lane.home(), "chain", "join", officeKey, "--url", url).succeeded();
            assertThat(Cli.on(lane.home(), "trust", "sync").succeeded().out()).contains("bundle 7");
        } finally {
            server.stop(0);
        }
        assertThat(standing()).isEqualTo(Standing.TRUSTED);
    }

    private Path bundle(int version, String rest) throws IOException {
        Files.writeString(office.resolve("bundle.toml"), "version = " + version + "\n" + rest);
        Path file = folder.resolve(version + ".bundle");
        Cli.run("chain", "bundle", office, "--key", folder.resolve("office.key"), "--out", file)
                .succeeded();
        return file;
    }

    private Cli take(Path bundle) {
        return Cli.on(lane.home(), "trust", "import", bundle);
    }

    private int age(String category) {
        return lane.rulebook().rules().category(category).orElseThrow().age();
    }

    private Standing standing() {
        return lane.trust().snapshot().byDid(shopKey, null, TYPE, Instant.now()).standing();
    }
}
