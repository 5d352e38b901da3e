package app.carded.faults;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.counter.Counter;
import app.carded.crypto.Certificates;
import app.carded.input.Refusal;
import app.carded.issuance.TakeAway;
import app.carded.practice.Scenario;
import app.carded.practice.counter.TakeAwayWallet;
import app.carded.storage.Packed;
import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.Jar;
import app.carded.trust.Publisher;
import app.carded.trust.Standing;
import app.carded.trust.TrustSnapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code kill -9} at seeded moments, 25 times for each kind of work in the long form. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class KillIT {
    private static final int KILLS = Length.of(1, 25);
    private static final int LISTED = 2_000;

    private final Random random = new Random(9);
    private final AtomicBoolean killed = new AtomicBoolean();
    private final Semaphore finished = new Semaphore(0);
    private final Map<String, String> seen = new ConcurrentHashMap<>();
    private final Queue<Handset> phones = new ConcurrentLinkedQueue<>();

    @TempDir
    private Path folder;

    private Stage stage;

    @BeforeEach
    void setUp() throws IOException {
        stage = new Stage(folder);
    }

    @Test
    void every_verdict_that_anyone_saw_is_in_the_journal_and_no_answer_works_twice() throws Exception {
        int replayed = 0;
        for (int round = 0; round <= KILLS; round++) {
            try (Jar.Serving kiosk = stage.listen()) {
                replayed += replayEverything();
                if (round < KILLS) {
                    killAmid(kiosk::kill, this::check);
                }
            }
        }
        assertThat(stage.journal()).containsAllEntriesOf(seen);
        assertThat(replayed).isGreaterThanOrEqualTo(KILLS);
        System.out.printf("checks: %d kills, %d verdicts seen, %d answers sent again%n", KILLS, seen.size(), replayed);
    }

    @Test
    void every_credential_that_was_handed_out_is_on_record_and_no_offer_works_twice() throws Exception {
        List<String> collected = new CopyOnWriteArrayList<>();
        int replayed = 0;
        for (int round = 0; round <= KILLS; round++) {
            try (Strings kiosk = Strings.attach(stage)) {
                replayed += replayEverything();
                if (round < KILLS) {
                    killAmid(kiosk::kill, () -> collected.add(collect(kiosk)));
                }
            }
        }
        assertThat(stage.journal()).containsAllEntriesOf(seen);
        try (Shop shop = Shop.open(stage.home(), stage.clock())) {
            List<TakeAway> onRecord = Counter.issuerOf(shop).takeAways();
            assertThat(onRecord).extracting(TakeAway::check).containsAll(collected);
            assertThat(onRecord.stream().map(TakeAway::credentials).distinct())
                    .as("whole batches, one for each offer")
                    .hasSize(1);
        }
        assertThat(replayed).isGreaterThanOrEqualTo(KILLS);
        System.out.printf(
                "issuance: %d kills, %d batches taken, %d requests sent again%n", KILLS, collected.size(), replayed);
    }

    @Test
    void the_cache_is_the_old_list_or_the_new() throws Exception {
        List<List<String>> lists = List.of(dids(), dids());
        Cli.on(
                        stage.home(),
                        "trust",
                        "add-signer",
                        Files.writeString(
                                folder.resolve("root.pem"), Certificates.pem(List.of(Publisher.ROOT.certificate()))))
                .succeeded();
        Cli.on(stage.home(), "trust", "import", listFile(lists.get(0))).succeeded();
        int cached = 0;
        int changes = 0;
        for (int round = 0; round < KILLS; round++) {
            killWhileWriting(
                    stage.smallJar().command("trust", "import", "--force", listFile(lists.get(1 - cached))), 300);

            List<Long> trusted = lists.stream().map(this::trustedAmong).toList();
            assertThat(trusted).containsExactlyInAnyOrder(0L, (long) LISTED);
            changes += trusted.get(cached) == 0 ? 1 : 0;
            cached = trusted.indexOf((long) LISTED);
        }
        assertThat(stage.journal()).isEmpty();
        System.out.printf("imports: %d kills, %d left the old list and %d the new%n", KILLS, KILLS - changes, changes);
    }

    @Test
    void the_database_has_its_old_layout_or_the_new_and_opens() throws Exception {
        List<String> scripts = Packed.names("db");
        int migrated = 0;
        for (int round = 0; round < KILLS; round++) {
            int old = 1 + round % (scripts.size() - 1);
            Files.delete(stage.home().database());
            Files.delete(stage.home().file("journal.key"));
            try (Connection connection = connect();
                    Statement sql = connection.createStatement()) {
                sql.execute("PRAGMA journal_mode = WAL");
                for (String script : scripts.subList(0, old)) {
                    sql.executeUpdate(Packed.text("db/" + script));
                }
                sql.executeUpdate("INSERT INTO last_good_file VALUES ('a', 'b', 'kept'); PRAGMA user_version = " + old);
            }

            killWhileWriting(stage.smallJar().command("journal", "verify"), 0);

            assertThat(query("PRAGMA integrity_check")).isEqualTo("ok");
            int layout = Integer.parseInt(query("PRAGMA user_version"));
            assertThat(layout).isIn(old, scripts.size());
            migrated += layout == old ? 0 : 1;
            assertThat(stage.journal()).isEmpty();
            assertThat(query("SELECT text FROM last_good_file")).isEqualTo("kept");
        }
        System.out.printf(
                "migrations: %d kills, %d left the old layout and %d the new%n", KILLS, KILLS - migrated, migrated);
    }

    /** Has four threads repeat a job, and kills the kiosk once a few are done. Until then none may fail. */
    private void killAmid(Runnable kill, Together.Job job) throws InterruptedException {
        killed.set(false);
        finished.drainPermits();
        try (Together unused = new Together().add(4, () -> repeat(job))) {
            try {
                assertThat(finished.tryAcquire(4 + random.nextInt(8), 2, TimeUnit.MINUTES))
                        .isTrue();
                TimeUnit.MICROSECONDS.sleep(random.nextInt(20_000));
            } finally {
                killed.set(true);
                kill.run();
            }
        }
    }

    private void repeat(Together.Job job) throws Exception {
        try {
            while (!killed.get()) {
                job.run();
                finished.release();
            }
        } catch (IOException | Refusal cutOff) {
            if (!killed.get()) {
                throw cutOff;
            }
        }
    }

    private void check() throws IOException {
        Scenario customer =
                stage.scenarios().get(random.nextInt(stage.scenarios().size()));
        try (Till till = stage.till()) {
            Client.Opened check = till.open();
            Handset phone = newPhone();
            phone.play(customer, check.link(customer.link()), stage.clock());
            // The wallet's receipt is the first that anyone hears of a verdict.
            if (phone.lastStatus() == 200) {
                seen.put(check.id(), customer.expected().code());
            }
            assertThat(till.awaitState(check.id()))
                    .isEqualTo(customer.expected().code());
            seen.put(check.id(), customer.expected().code());
        }
    }

    private String collect(Strings kiosk) throws IOException {
        String[] offer = kiosk.pull("offer").split(" ", 3);
        seen.put(offer[0], "pass");
        newPhone().play(new TakeAwayWallet().taking(offer[1]), offer[2], stage.clock());
        return offer[0];
    }

    private Handset newPhone() {
        Handset phone = new Handset(stage.door());
        phones.add(phone);
        return phone;
    }

    /** Sends again all that was posted before the kill, answered or not, while a new check is open. */
    private int replayEverything() throws IOException {
        List<Handset.Post> posts = phones.stream()
                .flatMap(phone -> phone.posts().stream())
                .filter(post -> !post.body().isEmpty())
                .toList();
        phones.clear();
        try (Till till = stage.till()) {
            Client.Opened bystander = till.open();
            for (Handset.Post post : posts) {
                assertThat(post.sendTo(stage.door()).status()).as(post.path()).isBetween(400, 404);
            }
            assertThat(till.state(bystander.id())).isEqualTo("pending");
        }
        return posts.size();
    }

    /** Kills a command from the moment at which it takes the database's write lock, which Linux lists in /proc/locks. */
    private void killWhileWriting(ProcessBuilder command, int mostMillis) throws IOException, InterruptedException {
        Footprint.needProc();
        Jar.Serving running = stage.start(command);
        try {
            // Byte 120 of the -shm file is the write lock. Opening the log takes it too, together with those after it.
            Pattern lock = Pattern.compile("WRITE +" + running.process().pid() + " \\S+ 120 120\\n");
            Path log = stage.home().file("carded.db-wal");
            boolean writing = false;
            while (!writing && running.process().isAlive()) {
                TimeUnit.MICROSECONDS.sleep(Files.exists(log) ? 200 : 5_000);
                writing = Files.exists(log)
                        && lock.matcher(Files.readString(Path.of("/proc/locks")))
                                .find();
            }
            assertThat(writing || running.process().exitValue() == 0)
                    .as(running.printed())
                    .isTrue();
            TimeUnit.MICROSECONDS.sleep(random.nextInt(Math.max(mostMillis, 30) * 1000));
        } finally {
            running.kill();
        }
    }

    private static List<String> dids() {
        return Stream.generate(Publisher::newDid).limit(LISTED).toList();
    }

    private Path listFile(List<String> dids) throws IOException {
        Instant end = Instant.now().plus(Duration.ofDays(60));
        return Files.write(
                folder.resolve("list.jws"), Publisher.sealed(Publisher.issuerList("TISL20260101", end, dids)));
    }

    private long trustedAmong(List<String> dids) {
        try (Shop shop = Shop.open(stage.home(), stage.clock())) {
            TrustSnapshot trust = shop.trust().snapshot();
            return dids.stream()
                    .filter(did -> trust.byDid(did, null, "K", Instant.now()).standing() == Standing.TRUSTED)
                    .count();
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + stage.home().database());
    }

    private String query(String text) throws SQLException {
        try (Connection connection = connect();
                Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery(text)) {
            return row.next() ? row.getString(1) : "";
        }
    }
}
