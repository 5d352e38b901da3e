package app.carded.bench;

import app.carded.check.Check;
import app.carded.cli.Desk;
import app.carded.practice.ThrowAwayHome;
import app.carded.testing.Client;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import app.carded.ui.Display;
import app.carded.ui.OnScreen;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Widgets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;

/**
 * Times the real window, on whatever display there is: from a tap to its QR painted, and from the evidence being sent
 * to the verdict painted, each beside a repaint of a plain screen. The argument is the number of checks.
 */
public final class WindowBenchmark {
    private static final int WARM_UP = 100;
    private static final double FRAME_MILLIS = 1000.0 / 60;
    private static final String ROW = "%-28s %8s %8s %8s %18s%n";

    private final TestKiosk kiosk;
    private final Shell shell;
    private final Desk desk;
    private final Random pauses = new Random(1);

    private record Round(double empty, double qr, double verdict) {}

    private WindowBenchmark(TestKiosk kiosk, Shell shell) {
        this.kiosk = kiosk;
        this.shell = shell;
        this.desk = OnScreen.fromFx(() -> Desk.open(kiosk.kiosk(), shell, Optional.empty(), Optional::empty, () -> {}));
        OnScreen.onFx(shell::open);
        OnScreen.onFx(desk.lane()::warmUp);
    }

    public static void main(String[] args) throws InterruptedException {
        int checks = args.length == 0 ? 500 : Integer.parseInt(args[0]);
        Shell shell = Display.open().join().orElseThrow(() -> new IllegalStateException("Run it under xvfb-run."));
        try (ThrowAwayHome home = new ThrowAwayHome();
                TestKiosk kiosk = TestKiosk.start(home.home().root(), "es")) {
            Visit.trustIssuer(kiosk, "K");
            WindowBenchmark benchmark = new WindowBenchmark(kiosk, shell);
            TimeUnit.SECONDS.sleep(3);
            List<Round> rounds = new ArrayList<>();
            for (int i = 0; i < WARM_UP + checks; i++) {
                rounds.add(benchmark.round());
            }
            report(rounds.subList(WARM_UP, rounds.size()));
            System.out.printf("The first tap of all: %.1f%n", rounds.get(0).qr());
        }
        System.exit(0);
    }

    private Round round() throws InterruptedException {
        Region plain = Widgets.named("plain", Widgets.with(new Region(), "welcome"));
        double empty = millisUntil("plain", () -> Platform.runLater(() -> shell.show(Screen.of(plain))));
        millisUntil("idle", () -> Platform.runLater(shell::home));

        Button alcohol = OnScreen.fromFx(() -> (Button) shell.scene().lookup("#category-alcohol"));
        double qr = millisUntil("qr", () -> Platform.runLater(alcohol::fire));

        Check check = OnScreen.fromFx(desk.lane()::current).orElseThrow();
        Visit visit = Visit.to(kiosk.client(), new Client.Opened(check.id(), check.links()), "es", Instant.now());
        String evidence = visit.wallet().body();
        return new Round(empty, qr, millisUntil("pass", () -> visit.post(evidence)));
    }

    private double millisUntil(String id, Runnable cause) throws InterruptedException {
        CompletableFuture<Long> painted = OnScreen.fromFx(() ->
                Paint.of(shell.scene(), () -> shell.scene().lookup("#" + id) != null));
        // A finger does not keep time with the frames.
        TimeUnit.MICROSECONDS.sleep(20_000 + pauses.nextInt(16_667));
        long start = System.nanoTime();
        cause.run();
        return (painted.join() - start) / 1e6;
    }

    private static void report(List<Round> rounds) {
        System.out.printf("%nJava %s; %s checks, in milliseconds%n", Runtime.version(), rounds.size());
        System.out.printf(ROW, "", "Median", "p90", "p99", "Frames more, p99");
        List<Double> empty = rounds.stream().map(Round::empty).sorted().toList();
        row("An empty repaint", empty, empty);
        row("Tap to QR painted", rounds.stream().map(Round::qr).sorted().toList(), empty);
        row(
                "Evidence to verdict painted",
                rounds.stream().map(Round::verdict).sorted().toList(),
                empty);
    }

    private static void row(String name, List<Double> times, List<Double> empty) {
        Function<Double, String> tenths = "%.1f"::formatted;
        System.out.printf(
                ROW,
                name,
                tenths.apply(percentile(times, 50)),
                tenths.apply(percentile(times, 90)),
                tenths.apply(percentile(times, 99)),
                tenths.apply((percentile(times, 99) - percentile(empty, 99)) / FRAME_MILLIS));
    }

    private static double percentile(List<Double> sorted, int percent) {
        return sorted.get((sorted.size() * percent + 99) / 100 - 1);
    }
}
