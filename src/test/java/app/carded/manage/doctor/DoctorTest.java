package app.carded.manage.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Clocks;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.http.WalletListener;
import app.carded.input.Json;
import app.carded.peers.SpanishWallet;
import app.carded.settings.ListenerSettings;
import app.carded.settings.SettingsFile;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.HaProxy;
import app.carded.testing.Ports;
import app.carded.testing.Program;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import app.carded.tls.PublicRoots;
import app.carded.tls.ServerCertificate;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
    @TempDir
    Path folder;

    private final TestClock clock = new TestClock(Instant.now());
    private List<InetAddress> addresses = List.of(InetAddress.getLoopbackAddress());
    private PublicRoots roots = PublicRoots.ofThisMachine();
    private Home home;
    private SettingsFile settings;

    @BeforeEach
    void setUp() throws IOException {
        home = TestKiosk.newHome(folder.resolve("home"), "es");
        settings = new SettingsFile(home);
        settings.set(Map.of("scanner.camera", false));
        Path issuer = Files.writeString(folder.resolve("issuer.txt"), SpanishWallet.did(SpanishWallet.ISSUER));
        Cli.on(home, "trust", "add-issuer", issuer, "--for", "K").succeeded();
    }

    @Test
    void a_sound_home_has_no_stop_whether_or_not_the_kiosk_runs() {
        Cli stopped = Cli.on(home, "doctor").succeeded();
        assertThat(stopped.out()).contains("The kiosk is not running", "answers on this machine alone", "local CA");
        try (TestKiosk kiosk = TestKiosk.start(home, Clocks.of(clock))) {
            assertThat(Cli.on(home, "doctor").succeeded().out())
                    .contains("The kiosk listens", "answers on this machine alone");

            kiosk.kiosk().health().warnFrom(() -> List.of("Something else."));
            Diagnosis inside = new Doctor().examine(kiosk.shop(), kiosk.kiosk().health());
            assertThat(inside.worst()).isEqualTo(Level.WARNING);
            assertThat(inside.findings()).extracting(Finding::topic).contains(Topic.values());
            assertThat(inside.about(Topic.OTHER)).extracting(Finding::sentence).containsExactly("Something else.");
        }
    }

    @Test
    void a_home_that_trusts_nobody_exits_1() {
        Home empty = TestKiosk.newHome(folder.resolve("empty"), "es");
        new SettingsFile(empty).set(Map.of("scanner.camera", false));
        Cli doctor = Cli.on(empty, "doctor", "--json");
        assertThat(doctor.status()).isEqualTo(1);
        assertThat(Json.parse(doctor.out(), "The output").values())
                .filteredOn(finding -> finding.path("level").stringValue().equals("stop"))
                .extracting(finding -> finding.path("topic").stringValue())
                .containsExactly("lists");
    }

    @Test
    void a_misspelt_setting_is_named_with_the_right_one() throws IOException {
        Files.writeString(home.settings(), settings.text().replace("bind =", "bnid ="));
        Cli doctor = Cli.on(home, "doctor");
        assertThat(doctor.status()).isEqualTo(2);
        assertThat(doctor.err()).contains("kiosk.toml", "bnid", "bind").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({"0", "40000"})
    void a_damaged_database_is_named_and_left_as_it_is(int from) throws IOException {
        byte[] damaged = Files.readAllBytes(home.database());
        Arrays.fill(damaged, from, from + 20_000, (byte) 7);
        Files.write(home.database(), damaged);
        assertThat(examine().about(Topic.DISK))
                .anyMatch(finding ->
                        finding.level() == Level.STOP && finding.sentence().contains("carded.db"));
        assertThat(home.database()).hasBinaryContent(damaged);
    }

    @Test
    void an_altered_journal_warns() {
        try (Database database = Database.open(home)) {
            database.change(sql -> sql.update("UPDATE journal SET note = 'other'"));
        }
        assertGravest(Topic.JOURNAL, Level.WARNING, "row 1 was changed");
    }

    @Test
    void a_clock_behind_the_journal_stops() {
        clock.advance(Duration.ofHours(-1));
        assertGravest(Topic.CLOCK, Level.STOP, "behind the journal");
    }

    @Test
    void a_port_that_another_program_has_stops() throws IOException {
        try (ServerSocket other =
                new ServerSocket(settings.read().till().port(), 1, InetAddress.getLoopbackAddress())) {
            assertGravest(Topic.PORT, Level.STOP, "Port " + other.getLocalPort());
        }
    }

    @Test
    void a_name_that_does_not_resolve_stops() {
        addresses = List.of();
        assertGravest(Topic.NAME, Level.STOP, "does not resolve");
    }

    @Test
    void a_public_url_that_leads_nowhere_or_to_another_server_stops() {
        Home other = TestKiosk.newHome(folder.resolve("other"), "es");
        ListenerSettings elsewhere = new SettingsFile(other).read().listener();
        settings.set(Map.of("listener.public_url", elsewhere.publicUrl().toString()));
        assertGravest(Topic.ROUTE, Level.STOP, "Nothing answers");
        try (WalletListener listener =
                new WalletListener(elsewhere, ServerCertificate.of(other, elsewhere), List.of())) {
            listener.start();
            assertGravest(Topic.ROUTE, Level.STOP, "Another server");
        }
    }

    @Test
    void the_way_through_a_proxy_is_tried_before_the_kiosk_runs() throws Exception {
        int publicPort = Ports.free();
        Program proxy = HaProxy.start(
                folder,
                "kiosk.shop.example",
                publicPort,
                settings.read().listener().port(),
                Ports.free(),
                Ports.free());
        try (proxy) {
            settings.set(Map.of("listener.public_url", "https://kiosk.shop.example:" + publicPort));
            assertGravest(Topic.ROUTE, Level.WARNING, "answers on this machine");
            settings.set(Map.of("listener.public_url", "https://unrouted.shop.example:" + publicPort));
            assertGravest(Topic.ROUTE, Level.STOP, "Nothing answers");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, THIS_MACHINE_ONLY",
        "::1, THIS_MACHINE_ONLY",
        "192.168.1.20, SHOP_WIFI",
        "10.0.0.2, SHOP_WIFI",
        "fd00::2, SHOP_WIFI",
        "100.64.0.1, SHOP_WIFI",
        "203.0.113.7, PUBLIC",
        "2001:db8::7, PUBLIC"
    })
    void the_address_tells_the_set_up(String literal, Route route) throws IOException {
        assertThat(Route.to(InetAddress.getByName(literal))).isEqualTo(route);
    }

    @Test
    void silence_on_a_public_route_proves_nothing_from_inside() {
        assertThat(Route.PUBLIC.silent("https://shop.example").level()).isEqualTo(Level.WARNING);
        assertThat(Route.SHOP_WIFI.silent("https://shop.example").level()).isEqualTo(Level.STOP);
    }

    @Test
    void a_certificate_is_judged_by_chain_dates_and_name() throws Exception {
        Instant from = clock.instant().minus(Duration.ofDays(1));
        Instant until = from.plus(Duration.ofDays(90));
        Identity root = draft("Root", from, until).authority(1).selfSigned();
        Identity shop = draft("Shop", from, until)
                .hosts(List.of("localhost"))
                .signedBy(draft("CA", from, until).authority(0).signedBy(root));
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setCertificateEntry("root", root.certificate());
        roots = new PublicRoots(store);
        settings.set(Map.of("listener.certificate", "shop.pem"));

        home.write(home.file("shop.pem"), new Identity(shop.key(), List.of(shop.certificate())).pem());
        assertGravest(Topic.CERTIFICATE, Level.WARNING, "intermediate");
        home.write(home.file("shop.pem"), shop.pem());
        assertGravest(Topic.CERTIFICATE, Level.OK, "publicly trusted");
        clock.set(until.minus(Duration.ofDays(13)));
        assertGravest(Topic.CERTIFICATE, Level.WARNING, "expires on");
        clock.set(until.plusSeconds(1));
        assertGravest(Topic.CERTIFICATE, Level.STOP, "expired on");
        clock.set(Instant.now());
        settings.set(Map.of(
                "listener.public_url",
                "https://kiosk.shop.example:" + settings.read().listener().port()));
        assertGravest(Topic.CERTIFICATE, Level.STOP, "not for kiosk.shop.example");
        Files.delete(home.file("shop.pem"));
        assertGravest(Topic.CERTIFICATE, Level.STOP, "does not exist");
    }

    @ParameterizedTest
    @CsvSource({"0, STOP", "1, WARNING", "199, WARNING", "200, OK"})
    void a_filling_disk_warns_before_it_stops(long freeMib, Level level) {
        assertThat(Records.space(freeMib).level()).isEqualTo(level);
    }

    private static CertificateDraft draft(String name, Instant from, Instant until) {
        return new CertificateDraft(name, SigningKey.generate(KeyType.P256), from, until);
    }

    private Diagnosis examine() {
        return new Doctor(host -> addresses, roots).examine(home, clock);
    }

    private void assertGravest(Topic topic, Level level, String words) {
        Finding gravest = examine().about(topic).get(0);
        assertThat(gravest.sentence()).contains(words);
        assertThat(gravest.level()).isEqualTo(level);
    }
}
