package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.check.Clocks;
import app.carded.check.Sale;
import app.carded.cli.Kiosk;
import app.carded.counter.Counter;
import app.carded.counter.Occasion;
import app.carded.counter.Step;
import app.carded.counter.TestCounter;
import app.carded.issuance.Offer;
import app.carded.practice.counter.PracticeStaff;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.storage.Home;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The kiosk of {@code serve}, run from the built jar with a few strings attached, for what no command does: a cashier's
 * offers and a clock that jumps. It reads one order a line, and answers each with one line.
 */
public final class Puppet {
    private final AtomicLong wallShift = new AtomicLong();
    private final AtomicLong tickShift = new AtomicLong();

    private Puppet() {}

    public static void main(String[] args) throws IOException {
        new Puppet().obey(new Home(Path.of(args[0])));
    }

    private void obey(Home home) throws IOException {
        InstantSource wall = () -> Instant.now().plusSeconds(wallShift.get());
        Clocks clocks = new Clocks(
                wall.withZone(ZoneOffset.UTC), () -> System.nanoTime() + TimeUnit.SECONDS.toNanos(tickShift.get()));
        try (Kiosk kiosk = Kiosk.open(home, clocks)) {
            kiosk.start();
            BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String line = orders.readLine(); line != null; line = orders.readLine()) {
                String[] order = line.split(" ", 2);
                System.out.println(
                        switch (order[0]) {
                            case "offer" -> offer(kiosk.counter());
                            case "wall" -> wallShift.addAndGet(Long.parseLong(order[1]));
                            case "ticks" -> tickShift.addAndGet(Long.parseLong(order[1]));
                            default -> "listening";
                        });
            }
        }
    }

    /** Passes a customer by their looks, and tells the check, the transaction code and the offer's link. */
    private static String offer(Counter counter) {
        Member cashier = counter.staff().ableTo(Role.CASHIER).stream()
                .findFirst()
                .orElseGet(() -> PracticeStaff.install(counter));
        Step.Decided pass =
                (Step.Decided) counter.estimate(Occasion.of(Sale.of("alcohol")), cashier, TestCounter.looks(40, 49));
        Offer offer = pass.takeAway().orElseThrow().get();
        return String.join(" ", pass.check(), offer.transactionCode(), offer.link());
    }
}
