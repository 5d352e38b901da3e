package app.carded.bench;

import app.carded.faults.Footprint;
import app.carded.faults.Stage;
import app.carded.practice.ThrowAwayHome;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The memory and CPU of {@code target/carded.jar} with its window open and no customer. Arguments are its JVM options. */
public final class IdleWindow {
    private static final Duration SETTLING = Duration.ofSeconds(20);
    private static final Duration WATCHED = Duration.ofSeconds(30);

    private IdleWindow() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (ThrowAwayHome scratch = new ThrowAwayHome()) {
            ProcessBuilder command = new Stage(scratch.home().root()).jar(args).command();
            command.environment().putAll(System.getenv());
            Process kiosk = command.inheritIO().start();
            try {
                if (kiosk.waitFor(SETTLING.toSeconds(), TimeUnit.SECONDS)) {
                    throw new IllegalStateException("No window opened; run it under xvfb-run.");
                }
                System.out.println("idle: " + Footprint.atRest(kiosk, WATCHED));
            } finally {
                kiosk.destroy();
                kiosk.waitFor();
            }
        }
    }
}
