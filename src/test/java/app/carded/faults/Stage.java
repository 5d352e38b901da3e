package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Outcome;
import app.carded.check.Shop;
import app.carded.check.TillToken;
import app.carded.crypto.Certificates;
import app.carded.crypto.SigningKey;
import app.carded.journal.Entry;
import app.carded.practice.Practice;
import app.carded.practice.Scenario;
import app.carded.practice.ThrowAwayHome;
import app.carded.storage.Home;
import app.carded.testing.Client;
import app.carded.testing.Jar;
import app.carded.testing.TestKiosk;
import app.carded.trust.Publisher;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A new home for the built jar that trusts the practice issuers, and the customers who come to it. */
public final class Stage {
    private static final Duration LONGEST_START = Duration.ofMinutes(3);

    private final Path folder;
    private final Home home;
    private final List<Scenario> scenarios;
    private final Clock clock;
    private final Door door;
    private final int tillPort;
    private final String token;

    /** One check from the till's side, and how long the till and the phone waited on the kiosk in all. */
    public record Result(String id, String state, long waitedNanos) {}

    public Stage(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        Files.createDirectory(folder.resolve("tmp"));
        home = TestKiosk.newHome(Files.move(new ThrowAwayHome().home().root(), folder.resolve("home")), "es");
        try (Shop shop = Shop.open(home, Clock.systemUTC())) {
            scenarios = Practice.install(shop).scenarios();
            clock = Clock.system(shop.rulebook().rules().zone());
            door = new Door(
                    shop.settings().listener().port(),
                    Certificates.read(home.file("tls/ca.pem")).get(0));
            tillPort = shop.settings().till().port();
        }
        token = new TillToken(home).value();
    }

    public Home home() {
        return home;
    }

    /** The temporary folder is the stage's own, since a killed kiosk cannot tidy it. */
    public Jar jar(String... jvmOptions) {
        List<String> options = new ArrayList<>(List.of(jvmOptions));
        options.add("-Djava.io.tmpdir=" + folder.resolve("tmp"));
        return new Jar(home, options);
    }

    /** With a 128 MB heap, and the compiler that starts fastest. */
    Jar smallJar() {
        return jar("-Xmx128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** The first adult on each wallet link. */
    public List<Scenario> adults() {
        Set<String> links = new HashSet<>();
        return scenarios.stream()
                .filter(scenario -> scenario.expected() == Outcome.PASS && links.add(scenario.link()))
                .toList();
    }

    Scenario adult() {
        return adults().get(0);
    }

    int tillPort() {
        return tillPort;
    }

    /** Where a Spanish wallet posts its answer, as one check on the running kiosk shows. */
    public String answersPath() throws IOException {
        try (Till till = till()) {
            Handset phone = new Handset(door);
            check(till, adult(), phone);
            return phone.posts().get(0).path();
        }
    }

    public SigningKey trustNewIssuer() {
        SigningKey key = Publisher.newKey();
        try (Shop shop = Shop.open(home, clock)) {
            shop.trust().addIssuer(Publisher.did(key).getBytes(UTF_8), "The issuer", List.of("K"));
        }
        return key;
    }

    Door door() {
        return door;
    }

    Clock clock() {
        return clock;
    }

    public Till till() throws IOException {
        return new Till(tillPort, token);
    }

    /** Runs {@code serve} until it listens, which is some seconds before it prints {@code ready}. */
    Jar.Serving listen() throws IOException, InterruptedException {
        return listen(smallJar().command("serve"));
    }

    Jar.Serving listen(ProcessBuilder command) throws IOException, InterruptedException {
        Jar.Serving kiosk = start(command);
        long start = System.nanoTime();
        while (!kiosk.process().waitFor(20, TimeUnit.MILLISECONDS)
                && System.nanoTime() - start < LONGEST_START.toNanos()) {
            try {
                Wire.connect(tillPort).close();
                return kiosk;
            } catch (ConnectException notYet) {
                // The till listener is the second to start.
            }
        }
        kiosk.kill();
        throw new AssertionError("The kiosk did not start: " + kiosk.printed());
    }

    Jar.Serving start(ProcessBuilder command) throws IOException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        return new Jar.Serving(
                command.redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
    }

    /** A whole check: the till opens it, a new phone answers, and the till asks how it ended. */
    public Result check(Till till, Scenario scenario) throws IOException {
        return check(till, scenario, new Handset(door));
    }

    Result check(Till till, Scenario scenario, Handset phone) throws IOException {
        long start = System.nanoTime();
        Client.Opened check = till.open();
        long opening = System.nanoTime() - start;
        phone.play(scenario, check.link(scenario.link()), clock);
        start = System.nanoTime();
        String state = till.awaitState(check.id());
        return new Result(check.id(), state, opening + phone.waitedNanos() + System.nanoTime() - start);
    }

    /** An adult passes, on a new connection to each listener. */
    String passAnAdult() throws IOException {
        try (Till till = till()) {
            Result result = check(till, adult());
            assertThat(result.state()).isEqualTo("pass");
            return result.id();
        }
    }

    /** The outcome of each check in the journal, which must verify and hold no check twice. */
    Map<String, String> journal() {
        try (Shop shop = Shop.open(home, clock)) {
            shop.journal().verify();
            Map<String, String> outcomes = new HashMap<>();
            shop.journal()
                    .forEach(
                            Entry.Kind.CHECK,
                            row -> assertThat(outcomes.put(
                                            row.entry().check(), row.entry().outcome()))
                                    .isNull());
            return outcomes;
        }
    }
}
