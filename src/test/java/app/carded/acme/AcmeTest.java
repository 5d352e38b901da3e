package app.carded.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Clocks;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.HaProxy;
import app.carded.testing.Handshake;
import app.carded.testing.Ports;
import app.carded.testing.Program;
import app.carded.testing.Shared;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import app.carded.tls.ServerCertificate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcmeTest {
    private static final String NAME = "kiosk.shop.example";
    private static Pebble pebble;

    @TempDir
    Path folder;

    private final TestClock clock = new TestClock(Instant.now());
    private Home home;
    private SettingsFile settings;
    private Acme acme;

    @BeforeAll
    static void startCa(@TempDir Path own) throws Exception {
        pebble = new Pebble(own);
    }

    @AfterAll
    static void stopCa() {
        Optional.ofNullable(pebble).ifPresent(Pebble::close);
    }

    @BeforeEach
    void setUp() {
        home = TestKiosk.newHome(folder.resolve("home"), "es");
        settings = new SettingsFile(home);
        settings.set(Map.of("listener.public_url", "https://" + NAME, "acme.dns_wait_seconds", 0));
        acme = new Acme(home, settings::read, clock);
    }

    @Test
    void it_is_off_until_the_manager_agrees_to_the_terms() {
        acme.run();
        assertThat(acme.certificate()).isEmpty();
        assertThat(Cli.on(home, "acme", "renew").status()).isEqualTo(2);

        Cli unagreed = enable();
        assertThat(unagreed.status()).isEqualTo(2);
        assertThat(unagreed.err()).contains(Pebble.TERMS, "--agree-to-terms");
        assertThat(home.file("tls/acme-account.key")).doesNotExist();
        assertThatThrownBy(() -> settings.set(Map.of("acme.enabled", true, "acme.directory", pebble.directory())))
                .hasMessageContaining("agree_to_terms");
    }

    @Test
    void http_01_through_the_shipped_proxy_gets_a_certificate_that_a_running_kiosk_takes_up() throws Exception {
        int publicTls = Ports.free();
        int proofPort = Ports.free();
        Program proxy = HaProxy.start(
                folder, NAME, publicTls, settings.read().listener().port(), pebble.httpPort, proofPort);
        try (proxy;
                TestKiosk kiosk = TestKiosk.start(home, Clocks.of(Clock.systemUTC()))) {
            List<X509Certificate> root = pebble.root();
            assertThatThrownBy(() -> Handshake.with(publicTls, NAME, root)).isInstanceOf(IOException.class);

            enable("--agree-to-terms", "--http-port", proofPort, "--email", "manager@shop.example")
                    .succeeded();
            // Does at once what the kiosk does every ten seconds.
            kiosk.kiosk().start();

            assertThat(Handshake.with(publicTls, NAME, root).getEncoded())
                    .isEqualTo(acme.certificate().orElseThrow().getEncoded());
            assertThat(Program.isOpen(proofPort)).isFalse();
            assertThat(settings.read().acme().enabled()).isTrue();
            assertThat(Files.getPosixFilePermissions(home.file(ServerCertificate.ACME_FILE)))
                    .hasSize(2);
        }
    }

    @Test
    void dns_01_renews_when_due_and_a_failure_keeps_the_old_certificate_and_backs_off() throws Exception {
        String awkward = "two words; $(touch injected) *";
        turnOn(List.of(publishingHook(), awkward));
        acme.run();
        X509Certificate first = acme.certificate().orElseThrow();
        assertThat(calls())
                .containsExactly(
                        awkward + "|present|_acme-challenge." + NAME + ".",
                        awkward + "|cleanup|_acme-challenge." + NAME + ".");
        assertThat(home.file("injected")).doesNotExist();

        Duration life = Duration.between(
                first.getNotBefore().toInstant(), first.getNotAfter().toInstant());
        clock.advance(life.dividedBy(100).multipliedBy(66));
        acme.run();
        assertThat(calls()).hasSize(2);

        Files.createFile(home.file("broken"));
        clock.advance(life.dividedBy(100));
        for (int minutes : List.of(15, 30)) {
            acme.run();
            assertThat(acme.nextAttempt()).isEqualTo(clock.instant().plus(Duration.ofMinutes(minutes)));
            int made = calls().size();
            new Acme(home, settings::read, clock).run();
            assertThat(calls()).as("also after a restart").hasSize(made);
            clock.set(acme.nextAttempt());
        }
        assertThat(ServerCertificate.of(home, settings.read().listener()).certificate())
                .isEqualTo(first);
        assertThat(acme.warnings())
                .singleElement()
                .asString()
                .contains("old one stays", "status 3")
                .doesNotContain("secret");

        Files.delete(home.file("broken"));
        acme.run();
        assertThat(acme.certificate().orElseThrow().getPublicKey()).isNotEqualTo(first.getPublicKey());
        assertThat(acme.warnings()).isEmpty();
    }

    @Test
    void a_proof_that_the_ca_cannot_find_changes_no_setting() throws Exception {
        String before = settings.text();
        Cli failed = enable("--agree-to-terms", "--dns-hook", hook("exit 0"));
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err())
                .contains("The CA refused", "acme.dns_wait_seconds")
                .hasLineCount(1);
        assertThat(settings.text()).isEqualTo(before);
        assertThat(acme.certificate()).isEmpty();
    }

    @Test
    void a_hook_that_hangs_is_ended_with_its_children() throws Exception {
        turnOn(List.of(hook("[ $1 = cleanup ] && exit; sleep 600 & echo $! >child; wait")));
        settings.set(Map.of("acme.hook_timeout_seconds", 2));
        assertThatThrownBy(acme::renewNow).hasMessageContaining("did not end within 2 s");
        Path child = Path.of("/proc", Files.readString(home.file("child")).strip(), "cmdline");
        assertThat(Files.exists(child) ? Files.readString(child) : "").doesNotContain("600");
    }

    @Test
    void changed_settings_are_tried_at_once() {
        turnOn(List.of("./absent"));
        acme.run();
        assertThat(acme.warnings()).singleElement().asString().contains("does not start");
        assertThat(acme.nextAttempt()).isAfter(clock.instant());

        settings.set(Map.of("acme.directory", "https://127.0.0.1:" + Ports.free() + "/dir"));
        acme.run();
        assertThat(acme.warnings()).singleElement().asString().contains("cannot be reached");
    }

    @Test
    void a_ca_whose_server_is_not_trusted_is_refused() {
        Cli terms = Cli.on(
                home, "acme", "terms", "--directory", pebble.directory(), "--tls-roots", home.file("tls/ca.pem"));
        assertThat(terms.status()).isEqualTo(1);
        assertThat(terms.err()).contains("not trusted");
    }

    @Test
    void an_address_or_the_shops_own_certificate_is_never_ordered_for() {
        turnOn(List.of());
        settings.set(Map.of("listener.public_url", "https://127.0.0.1"));
        assertThatThrownBy(acme::renewNow).hasMessageContaining("public DNS names");
        settings.set(Map.of("listener.public_url", "https://" + NAME, "listener.certificate", "tls/server.pem"));
        assertThatThrownBy(acme::renewNow).hasMessageContaining("listener.certificate");
    }

    private Cli enable(Object... more) {
        Stream<Object> usual =
                Stream.of("acme", "enable", "--directory", pebble.directory(), "--tls-roots", pebble.serverRoot);
        return Cli.on(home, Stream.concat(usual, Arrays.stream(more)).toArray());
    }

    private void turnOn(List<String> hook) {
        settings.set(Map.of(
                "acme.enabled",
                true,
                "acme.agree_to_terms",
                true,
                "acme.directory",
                pebble.directory(),
                "acme.tls_roots",
                pebble.serverRoot.toString(),
                "acme.dns_hook",
                hook));
    }

    private String publishingHook() throws IOException {
        return hook("""
                echo "$1|$2|$3" >>calls
                [ -e broken ] && echo "token secret" && exit 3
                [ "$2" = present ] && route=set-txt || route=clear-txt
                exec %s -fsS --noproxy '*' -d "{\\"host\\":\\"$3\\",\\"value\\":\\"$4\\"}" http://127.0.0.1:%s/$route
                """.formatted(Shared.program("curl"), pebble.recordsPort));
    }

    private String hook(String script) throws IOException {
        Path file = Files.writeString(home.file("hook"), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return "./hook";
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(home.file("calls"));
    }
}
