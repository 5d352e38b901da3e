package app.carded.bench;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.cli.Main;
import app.carded.practice.ThrowAwayHome;
import app.carded.storage.Home;
import app.carded.testing.Client;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import app.carded.ui.Zoom;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Launches the window in processes of their own, on Linux: the time to its first frame beside an empty JavaFX
 * window's, then its memory and CPU when idle, before and after checks. The arguments are the number of launches and of
 * checks. Each process gets the flags and the class path of this one.
 */
public final class LaunchBenchmark {
    private static final Duration SETTLING = Duration.ofSeconds(20);
    private static final Duration WATCHED = Duration.ofSeconds(20);

    private LaunchBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int launches = args.length > 0 ? Integer.parseInt(args[0]) : 5;
        int checks = args.length > 1 ? Integer.parseInt(args[1]) : 10_000;
        try (ThrowAwayHome folder = new ThrowAwayHome()) {
            Home home = folder.home();
            try (TestKiosk kiosk = TestKiosk.start(home.root(), "es")) {
                Visit.trustIssuer(kiosk, "K");
            }
            String[] kiosk = {"--home", home.root().toString()};
            List<Double> empty = new ArrayList<>();
            List<Double> carded = new ArrayList<>();
            for (int i = 0; i < launches; i++) {
                empty.add(millisToFirstFrame());
                carded.add(millisToFirstFrame(kiosk));
            }
            System.out.printf(
                    "First frame, median of %s: %.0f ms, and %.0f ms for an empty window: %.2f times%n",
                    launches, median(carded), median(empty), median(carded) / median(empty));
            watch(launch(kiosk), new Client(home), checks);
        }
    }

    private static void watch(Process kiosk, Client till, int checks) throws IOException, InterruptedException {
        try {
            reportIdle("Idle", kiosk);
            for (int i = 0; i < checks; i++) {
                assertThat(Visit.to(till, till.open("alcohol"), "es", Instant.now())
                                .answer())
                        .isEqualTo("pass");
            }
            reportIdle("Idle after " + checks + " checks in the window", kiosk);
        } finally {
            stop(kiosk);
        }
    }

    private static void reportIdle(String when, Process kiosk) throws IOException, InterruptedException {
        Thread.sleep(SETTLING.toMillis());
        Duration before = kiosk.info().totalCpuDuration().orElseThrow();
        Thread.sleep(WATCHED.toMillis());
        Duration used = kiosk.info().totalCpuDuration().orElseThrow().minus(before);
        long kibibytes = Files.readAllLines(Path.of("/proc", String.valueOf(kiosk.pid()), "status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
        System.out.printf(
                "%s: %.0f MB resident, %.1f%% of a core%n",
                when, kibibytes * 1024 / 1e6, 100.0 * used.toMillis() / WATCHED.toMillis());
    }

    private static double millisToFirstFrame(String... args) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = launch(args);
        double millis = (System.nanoTime() - start) / 1e6;
        stop(process);
        return millis;
    }

    /** Returns once the first frame is painted. */
    private static Process launch(String... args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Launched.class.getName()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.inputReader().lines().noneMatch(Launched.PAINTED::equals)) {
            throw new IllegalStateException("No window opened; run it under xvfb-run.");
        }
        return process;
    }

    private static void stop(Process process) throws InterruptedException {
        process.destroy();
        process.waitFor();
    }

    private static double median(List<Double> times) {
        return WindowBenchmark.percentile(times.stream().sorted().toList(), 50);
    }

    /** Carded with these arguments, or an empty window with none. It prints a line when a frame is painted. */
    static final class Launched {
        static final String PAINTED = "painted";

        private Launched() {}

        public static void main(String[] args) {
            Window.getWindows().addListener((ListChangeListener<Window>) opened -> {
                if (!opened.getList().isEmpty()) {
                    Future<?> unused = Paint.of(opened.getList().get(0).getScene(), () -> true)
                            .thenRun(() -> System.out.println(PAINTED));
                }
            });
            if (args.length > 0) {
                Main.main(args);
            } else {
                Platform.startup(() -> {
                    Stage stage = new Stage();
                    stage.setScene(new Scene(new StackPane(), Zoom.WIDTH, Zoom.HEIGHT));
                    stage.show();
                });
            }
        }
    }
}
