package app.carded.bench;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Shop;
import app.carded.faults.Footprint;
import app.carded.faults.Stage;
import app.carded.faults.Till;
import app.carded.journal.BusyYear;
import app.carded.practice.Scenario;
import app.carded.practice.ThrowAwayHome;
import app.carded.storage.Home;
import app.carded.testing.Jar;
import app.carded.trust.Publisher;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Measures {@code serve} from outside, as built into {@code target/carded.jar}. The first argument is {@code first},
 * {@code memory} or {@code large}, and any others are the kiosk's JVM options. Every check comes on a new TLS connection.
 * Its time is what the till and the phone wait, without the wallet's own signing.
 */
public final class ServeFigures {
    private static final int STARTS = Integer.getInteger("starts", 8);
    private static final int WARM_UP = 3_000;
    private static final int CHECKS = Integer.getInteger("checks", 10_000);
    private static final int ISSUERS = 10_000;
    private static final int ROWS = 1_000_000;
    private static final Duration IDLE = Duration.ofSeconds(60);

    private final Path folder;
    private final String[] options;

    private ServeFigures(Path folder, String[] options) {
        this.folder = folder;
        this.options = options;
    }

    public static void main(String[] args) throws Exception {
        try (ThrowAwayHome scratch = new ThrowAwayHome()) {
            ServeFigures figures = new ServeFigures(scratch.home().root(), Arrays.copyOfRange(args, 1, args.length));
            switch (args[0]) {
                case "first" -> figures.first();
                case "memory" -> figures.memory();
                case "large" -> figures.large();
                default -> throw new IllegalArgumentException("Name first, memory or large.");
            }
        }
    }

    /** A kiosk that stays up warms the client, and takes turns with each new one so that both meet the same machine. */
    private void first() throws IOException, InterruptedException {
        Stage warm = new Stage(folder.resolve("warm"));
        Stage cold = new Stage(folder.resolve("cold"));
        List<Double> firsts = new ArrayList<>();
        List<Double> warms = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        try (Jar.Serving unused = warm.jar(options).serve()) {
            play(warm, warm.adults(), WARM_UP);
            for (int start = 0; start < STARTS; start++) {
                int link = start % warm.adults().size();
                try (Jar.Serving unusedToo = cold.jar(options).serve()) {
                    firsts.add(millis(cold, link));
                }
                List<Double> later = new ArrayList<>();
                for (int i = 0; i < 31; i++) {
                    later.add(millis(warm, link));
                }
                warms.add(median(later));
                ratios.add(firsts.get(start) / warms.get(start));
                System.out.printf(
                        "%-6s first %6.1f ms, warm %5.1f ms%n",
                        warm.adults().get(link).link(), firsts.get(start), warms.get(start));
            }
        }
        System.out.printf(
                "median: first %.1f ms, warm %.1f ms, ratio %.2f (worst %.2f)%n",
                median(firsts), median(warms), median(ratios), Collections.max(ratios));
    }

    private void memory() throws IOException, InterruptedException {
        Stage stage = new Stage(folder.resolve("shop"));
        try (Jar.Serving kiosk = stage.jar(options).serve()) {
            System.out.println("ready: " + Footprint.of(kiosk.process()));
            Duration before = cpu(kiosk);
            play(stage, stage.scenarios(), CHECKS);
            System.out.printf(
                    "after %,d checks: %s, %.2f ms of CPU each%n",
                    CHECKS,
                    Footprint.of(kiosk.process()),
                    cpu(kiosk).minus(before).toMillis() / (double) CHECKS);
            // The compiler works off its queue first.
            kiosk.process().waitFor(10, TimeUnit.SECONDS);
            before = cpu(kiosk);
            kiosk.process().waitFor(IDLE.toSeconds(), TimeUnit.SECONDS);
            System.out.printf(
                    "idle: %s, %.2f%% of one core%n",
                    Footprint.of(kiosk.process()),
                    100.0 * cpu(kiosk).minus(before).toMillis() / IDLE.toMillis());
        }
    }

    /** The two kiosks take turns, check by check. */
    private void large() throws IOException, InterruptedException, SQLException {
        Stage small = new Stage(folder.resolve("small"));
        Stage large = new Stage(folder.resolve("large"));
        enlarge(large.home());
        try (Jar.Serving unused = small.jar(options).serve();
                Jar.Serving big = large.jar(options).serve()) {
            play(small, small.adults(), WARM_UP);
            play(large, large.adults(), WARM_UP);
            for (int link = 0; link < small.adults().size(); link++) {
                List<Double> few = new ArrayList<>();
                List<Double> many = new ArrayList<>();
                for (int i = 0; i < 501; i++) {
                    few.add(millis(small, link));
                    many.add(millis(large, link));
                }
                System.out.printf(
                        "%-6s small %5.2f ms, large %5.2f ms, ratio %.2f%n",
                        small.adults().get(link).link(), median(few), median(many), median(many) / median(few));
            }
            System.out.println("large: " + Footprint.of(big.process()));
        }
    }

    private static void enlarge(Home home) throws SQLException {
        try (Shop shop = Shop.open(home, Clock.systemUTC())) {
            BusyYear.fill(shop, ROWS);
            List<String> dids =
                    Stream.generate(Publisher::newDid).limit(ISSUERS).toList();
            Instant end = Instant.now().plus(Duration.ofDays(60));
            shop.trust().addSigner(Publisher.ROOT.certificate());
            shop.trust()
                    .importFile(Publisher.sealed(Publisher.issuerList("TISL20260101", end, dids)), "The list", false);
        }
    }

    private static void play(Stage stage, List<Scenario> customers, int checks) throws IOException {
        try (Till till = stage.till()) {
            for (int n = 0; n < checks; n++) {
                check(stage, till, customers.get(n % customers.size()));
            }
        }
    }

    private static double millis(Stage stage, int link) throws IOException {
        try (Till till = stage.till()) {
            return check(stage, till, stage.adults().get(link)).waitedNanos() / 1e6;
        }
    }

    private static Stage.Result check(Stage stage, Till till, Scenario customer) throws IOException {
        Stage.Result result = stage.check(till, customer);
        assertThat(result.state())
                .as(customer.id())
                .isEqualTo(customer.expected().code());
        return result;
    }

    private static Duration cpu(Jar.Serving kiosk) {
        return kiosk.process().info().totalCpuDuration().orElseThrow();
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
