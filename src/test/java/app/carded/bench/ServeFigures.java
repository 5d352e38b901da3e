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
    private static final int WARM_UP = Integer.getInteger("warmUp", 3_000);
    private static final int CHECKS = Integer.getInteger("checks", 10_000);
    private static final int ISSUERS = 10_000;
    private static final int ROWS = 1_000_000;
    private static final Duration IDLE = Duration.ofSeconds(30);

    private final Path folder;
    private final String[] options;

    /** Of one check, in milliseconds: what its clients waited, and what the kiosk's listeners ran. */
    private record Cost(double waited, double cpu) {
        static Cost median(List<Cost> costs) {
            return new Cost(
                    ServeFigures.median(costs.stream().map(Cost::waited).toList()),
                    ServeFigures.median(costs.stream().map(Cost::cpu).toList()));
        }
    }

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
        List<Cost> ratios = new ArrayList<>();
        try (Jar.Serving warmKiosk = warm.jar(options).serve()) {
            play(warm, warm.adults(), WARM_UP);
            for (int start = 0; start < STARTS; start++) {
                int link = start % warm.adults().size();
                Cost first;
                try (Jar.Serving coldKiosk = cold.jar(options).serve()) {
                    first = cost(cold, coldKiosk, link);
                }
                List<Cost> later = new ArrayList<>();
                for (int i = 0; i < 31; i++) {
                    later.add(cost(warm, warmKiosk, link));
                }
                ratios.add(compare(warm.adults().get(link), "first to warm", first, Cost.median(later)));
            }
        }
        Cost median = Cost.median(ratios);
        System.out.printf("median ratio: waited %.2f, CPU %.2f%n", median.waited(), median.cpu());
    }

    private void memory() throws IOException, InterruptedException {
        Stage stage = new Stage(folder.resolve("shop"));
        try (Jar.Serving kiosk = stage.jar(options).serve()) {
            System.out.println("ready: " + Footprint.of(kiosk.process()));
            Duration before = Footprint.cpu(kiosk.process());
            play(stage, stage.scenarios(), CHECKS);
            System.out.printf(
                    "after %,d checks: %s, %.2f ms of CPU each%n",
                    CHECKS,
                    Footprint.of(kiosk.process()),
                    Footprint.cpu(kiosk.process()).minus(before).toMillis() / (double) CHECKS);
            // The compiler works off its queue first.
            kiosk.process().waitFor(10, TimeUnit.SECONDS);
            System.out.println("idle: " + Footprint.atRest(kiosk.process(), IDLE));
        }
    }

    /** The two kiosks take turns, check by check. */
    private void large() throws IOException, InterruptedException, SQLException {
        Stage small = new Stage(folder.resolve("small"));
        Stage large = new Stage(folder.resolve("large"));
        enlarge(large.home());
        try (Jar.Serving little = small.jar(options).serve();
                Jar.Serving big = large.jar(options).serve()) {
            play(small, small.adults(), WARM_UP);
            play(large, large.adults(), WARM_UP);
            for (int link = 0; link < small.adults().size(); link++) {
                List<Cost> few = new ArrayList<>();
                List<Cost> many = new ArrayList<>();
                for (int i = 0; i < WARM_UP / 6; i++) {
                    few.add(cost(small, little, link));
                    many.add(cost(large, big, link));
                }
                compare(small.adults().get(link), "large to small", Cost.median(many), Cost.median(few));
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

    private static Cost cost(Stage stage, Jar.Serving kiosk, int link) throws IOException {
        long before = Footprint.listenersNanos(kiosk.process());
        try (Till till = stage.till()) {
            long waited = check(stage, till, stage.adults().get(link)).waitedNanos();
            return new Cost(waited / 1e6, (Footprint.listenersNanos(kiosk.process()) - before) / 1e6);
        }
    }

    private static Cost compare(Scenario adult, String what, Cost one, Cost other) {
        Cost ratio = new Cost(one.waited() / other.waited(), one.cpu() / other.cpu());
        System.out.printf(
                "%-6s %s: waited %.1f / %.1f ms = %.2f, CPU %.1f / %.1f ms = %.2f%n",
                adult.link(), what, one.waited(), other.waited(), ratio.waited(), one.cpu(), other.cpu(), ratio.cpu());
        return ratio;
    }

    private static Stage.Result check(Stage stage, Till till, Scenario customer) throws IOException {
        Stage.Result result = stage.check(till, customer);
        assertThat(result.state())
                .as(customer.id())
                .isEqualTo(customer.expected().code());
        return result;
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
