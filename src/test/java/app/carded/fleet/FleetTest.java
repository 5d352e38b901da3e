package app.carded.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Clocks;
import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.input.Refusal;
import app.carded.journal.Entries;
import app.carded.journal.Row;
import app.carded.manage.backup.Backup;
import app.carded.manage.backup.Restore;
import app.carded.manage.report.RefusalsLog;
import app.carded.settings.SettingsFile;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetTest {
    private static final Instant NOW = Instant.parse("2026-06-01T22:30:00Z");
    private static final AtomicInteger LANES = new AtomicInteger();

    @TempDir
    static Path cluster;

    private static Postgres postgres;
    private static Chain chain;

    @TempDir
    Path folder;

    private final List<Shop> opened = new ArrayList<>();

    @BeforeAll
    static void start_the_server() throws IOException {
        postgres = new Postgres(cluster);
        chain = new Chain(postgres.as("admin", Postgres.PASSWORD));
        headOffice("install").succeeded();
    }

    @AfterAll
    static void stop_the_server() {
        if (postgres != null) {
            postgres.close();
        }
    }

    @AfterEach
    void clear() {
        opened.forEach(Shop::close);
        postgres.sql("TRUNCATE carded.lane CASCADE");
    }

    @Test
    void fifty_lanes_lose_and_double_no_row_when_the_server_crashes_midway() {
        List<Shop> lanes = IntStream.range(0, 50).mapToObj(i -> lane("es")).toList();
        lanes.forEach(lane -> record(lane, 100));
        Semaphore delivered = new Semaphore(0);
        AtomicInteger failed = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(10);
        List<CompletableFuture<Void>> sending = lanes.stream()
                .map(lane -> CompletableFuture.runAsync(
                        () -> {
                            try {
                                send(lane);
                            } catch (Refusal away) {
                                failed.incrementAndGet();
                            } finally {
                                delivered.release();
                            }
                        },
                        threads))
                .toList();
        delivered.acquireUninterruptibly(10);
        postgres.stop();
        try {
            sending.forEach(CompletableFuture::join);
            lanes.forEach(lane -> record(lane, 20));
        } finally {
            threads.shutdown();
            postgres.start();
        }
        lanes.forEach(FleetTest::send);

        assertThat(failed.get()).isBetween(1, 40);
        assertThat(postgres.sql("SELECT hash FROM carded.entries").stream()
                        .sorted()
                        .toList())
                .hasSize(50 * 120)
                .isEqualTo(lanes.stream()
                        .flatMap(lane -> lane.journal().after(0, 999).stream())
                        .map(Row::hash)
                        .sorted()
                        .toList());
        assertThat(chain.lanes(true))
                .hasSize(50)
                .allMatch(lane -> !lane.silent() && lane.firstBreak().isEmpty());
    }

    @Test
    @Timeout(120)
    void a_running_lane_checks_while_the_server_is_away_and_catches_up_by_itself() {
        Home home = lane("es").home();
        new SettingsFile(home).set(Map.of("fleet.send_seconds", 1));
        try (TestKiosk kiosk = TestKiosk.start(home, Clocks.of(Clock.systemUTC()))) {
            Client.Opened check;
            postgres.stop();
            try {
                check = kiosk.client().open("alcohol");
                kiosk.client().till("DELETE", "/v1/checks/" + check.id(), "");
                assertThat(kiosk.client().state(check)).isEqualTo("cancelled");
                assertThatThrownBy(() -> send(kiosk.shop())).hasMessageContaining("cannot be used");
            } finally {
                postgres.start();
            }
            List<String> arrived = List.of();
            while (arrived.isEmpty() && !Thread.currentThread().isInterrupted()) {
                arrived = postgres.sql("SELECT check_id FROM carded.checks");
            }
            assertThat(arrived).containsExactly(check.id());
        }
    }

    @Test
    void a_batch_whose_answer_was_lost_is_kept_once() {
        Shop lane = lane("es");
        record(lane, 1200);
        assertThat(send(lane)).isEqualTo(1200);
        new Outbox(lane.database()).markSent(lane.journal().after(699, 1).get(0).link());
        assertThat(send(lane)).isEqualTo(500);
        assertThat(count()).isEqualTo(1200);
    }

    @Test
    void a_server_that_has_lost_its_newest_rows_gets_them_again() {
        Shop lane = lane("es");
        record(lane, 10);
        send(lane);
        postgres.sql("DELETE FROM carded.entry WHERE seq > 6");
        send(lane);
        assertThat(count()).isEqualTo(10);
    }

    @Test
    void a_restored_lane_loses_and_doubles_no_row() {
        Shop lane = lane("es");
        Path backup = folder.resolve("lane.backup");
        record(lane, 5);
        new Backup(lane).write(backup, "correct horse battery", "Manager");
        record(lane, 4);
        send(lane);
        record(lane, 3);
        lane.close();

        Restore.Result result = new Restore(lane.home(), lane.clock()).from(backup, "correct horse battery", "Manager");
        Shop restored = open(lane.home());
        record(restored, 2);
        send(restored);

        assertThat(result.unsent()).isEqualTo(3);
        assertThat(count()).isEqualTo(5 + 4 + 2);
        Cli.on(new Home(result.setAside().orElseThrow()), "chain", "send").succeeded();
        assertThat(count()).isEqualTo(5 + 4 + 3 + 2);
        assertThat(postgres.sql("SELECT problem FROM carded.breaks")).isEmpty();
    }

    @Test
    void a_lane_whose_database_was_swapped_for_an_older_copy_shows_as_rewritten() throws IOException {
        Shop lane = lane("es");
        record(lane, 2);
        lane.database().copyTo(folder.resolve("older"));
        record(lane, 2);
        send(lane);
        lane.close();
        Files.move(folder.resolve("older"), lane.home().database(), StandardCopyOption.REPLACE_EXISTING);
        Shop swapped = open(lane.home());
        record(swapped, 1);
        send(swapped);
        assertThat(chain.lanes(true).get(0).firstBreak()).contains("row 3: rewritten");
    }

    @Test
    void a_copy_of_a_lane_under_another_role_is_refused() {
        Shop lane = lane("es");
        record(lane, 2);
        send(lane);
        enrol(lane.home());
        assertThatThrownBy(() -> send(lane)).hasMessageContaining("copy of another lane");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UPDATE journal SET outcome = 'fail' WHERE seq = 3 | SELECT 1 | row 3: changed
            DELETE FROM journal WHERE seq = 3 | SELECT 1 | row 4: changed
            SELECT 1 | UPDATE carded.entry SET outcome = 'fail' WHERE seq = 2 | row 2: changed
            SELECT 1 | DELETE FROM carded.entry WHERE seq = 2 | row 3: rows missing before it
            """)
    void a_broken_hash_chain_is_shown(String onLane, String onServer, String shown) {
        Shop lane = lane("es");
        record(lane, 5);
        lane.database().change(sql -> sql.script(onLane));
        send(lane);
        postgres.sql(onServer);
        Cli lanes = headOffice("lanes");
        assertThat(lanes.status()).isEqualTo(1);
        assertThat(lanes.out()).contains("BROKEN at " + shown);
    }

    @Test
    void a_lane_that_has_not_been_heard_for_a_day_is_silent() {
        Shop quiet = lane("es");
        send(quiet);
        headOffice("lanes").succeeded();
        postgres.sql("UPDATE carded.lane SET heard = heard - interval '25 hours'");
        assertThat(headOffice("add-lane", "never-heard").succeeded().out())
                .contains("[fleet]", "never-heard@localhost");
        assertThat(headOffice("lanes", "--quick").out().lines().filter(line -> line.contains("SILENT")))
                .hasSize(2);
    }

    @Test
    void reports_cover_all_shops_each_on_its_own_clock() {
        Shop madrid = lane("es");
        Shop london = lane("gb-eng");
        record(madrid, 2);
        Row refusal = london.journal().append(Entries.refusal(NOW));
        new RefusalsLog(london).countersign(refusal.entry().check(), new Member("Manager", Role.MANAGER, true));
        send(madrid);
        send(london);
        headOffice("install").succeeded();

        assertThat(headOffice("report", "--csv").succeeded().out().lines().skip(1))
                .containsExactly("2026-06-01,1,0,1,0,0", "2026-06-02,2,2,0,0,0");
        assertThat(headOffice("refusals", "--to", "2026-06-01").succeeded().lastLine())
                .endsWith("2026-06-01 23:30:00,tobacco,under-age,eudi,,,Manager");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * FROM carded.checks",
                "SELECT * FROM carded.entry",
                "DELETE FROM carded.entry",
                "UPDATE carded.journal SET lane = session_user",
                "INSERT INTO carded.entry DEFAULT VALUES",
                "CREATE TABLE carded.mine ()"
            })
    void a_lanes_role_can_do_nothing_but_deliver(String sql) {
        String name = "lane-" + LANES.incrementAndGet();
        Server server = postgres.as(name, chain.addLane(name));
        assertThatThrownBy(() -> Postgres.run(server, sql)).hasMessageContaining("does not let this role");
    }

    @Test
    void nothing_is_sent_to_a_server_that_does_not_prove_its_name() throws IOException {
        Shop lane = lane("es");
        record(lane, 1);
        SettingsFile settings = new SettingsFile(lane.home());
        String good = settings.text();
        Path otherRoot = Files.writeString(
                folder.resolve("other.pem"),
                Certificates.pem(
                        Postgres.certificate("Other").authority(0).selfSigned().chain()));

        settings.save(good.replace("@localhost", "@127.0.0.1"));
        assertThatThrownBy(() -> send(lane)).hasMessageContaining("could not be verified");
        settings.save(good.replace(postgres.rootFile().toString(), otherRoot.toString()));
        assertThatThrownBy(() -> send(lane)).hasMessageContaining("SSL error");
        settings.save(good);
        postgres.stop();
        postgres.start("-c ssl=off");
        try {
            assertThatThrownBy(() -> send(lane)).hasMessageContaining("does not support SSL");
        } finally {
            postgres.stop();
            postgres.start();
        }
        assertThat(count()).isZero();
    }

    @Test
    void an_address_with_a_password_or_an_option_is_refused_unquoted() {
        SettingsFile settings = new SettingsFile(lane("es").home());
        for (String address :
                List.of("postgresql://a:secret@localhost/b", "postgresql://a@localhost/b?sslmode=secret")) {
            assertThatThrownBy(() -> settings.set(Map.of("fleet.database", address)))
                    .hasMessageContaining("must read like")
                    .hasMessageNotContaining("secret");
        }
    }

    private Shop lane(String preset) {
        Home home = TestKiosk.newHome(folder.resolve("home-" + opened.size()), preset);
        enrol(home);
        return open(home);
    }

    private static void enrol(Home home) {
        String name = "lane-" + LANES.incrementAndGet();
        new SettingsFile(home)
                .set(Map.of(
                        "fleet.database", postgres.address(name),
                        "fleet.password", chain.addLane(name),
                        "fleet.root_certificate", postgres.rootFile().toString()));
    }

    private Shop open(Home home) {
        Shop shop = Shop.open(home, new TestClock(NOW));
        opened.add(shop);
        return shop;
    }

    private static void record(Shop lane, int checks) {
        lane.database()
                .change(sql -> IntStream.range(0, checks)
                        .forEach(i -> lane.journal()
                                .append(Entries.check(NOW, "alcohol", "ok", "es", "caña'); \\ 🍺\n" + i))));
    }

    private static long send(Shop lane) {
        return new Courier(lane.home(), lane.database(), lane.journal())
                .send(lane.settings(), lane.rulebook().rules().zone());
    }

    private static int count() {
        return postgres.sql("SELECT check_id FROM carded.checks").size();
    }

    private static Cli headOffice(Object... arguments) {
        return Cli.run(Stream.of(
                        List.of("chain"),
                        List.of(arguments),
                        List.of(
                                "--database",
                                postgres.address("admin"),
                                "--root-certificate",
                                postgres.rootFile(),
                                "--password-file",
                                postgres.passwordFile()))
                .flatMap(List::stream)
                .toArray());
    }
}
