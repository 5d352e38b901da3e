package app.carded.faults;

import app.carded.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a process holds, as Linux's {@code /proc} tells it. */
public record Footprint(long residentMb, long threads, long handles) {
    private static final Pattern LISTENER = Pattern.compile("wallet-|till-");

    public static void needProc() {
        Shared.need(Files.exists(Path.of("/proc/self/status")), "Linux's /proc");
    }

    public static Footprint of(Process process) throws IOException {
        Path proc = Path.of("/proc", Long.toString(process.pid()));
        List<String> status = Files.readAllLines(proc.resolve("status"));
        try (Stream<Path> handles = Files.list(proc.resolve("fd"))) {
            return new Footprint(
                    field(status, "VmRSS:") * 1024 / 1_000_000, field(status, "Threads:"), handles.count());
        }
    }

    /** Watches it for a while, and says what it then holds and what share of a core it took. */
    public static String atRest(Process process, Duration watched) throws IOException, InterruptedException {
        Duration before = cpu(process);
        process.waitFor(watched.toSeconds(), TimeUnit.SECONDS);
        return "%s, %.2f%% of one core"
                .formatted(of(process), 100.0 * cpu(process).minus(before).toMillis() / watched.toMillis());
    }

    public static Duration cpu(Process process) {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** The time that the listeners' living threads have run. Unlike a stopwatch, it holds on a busy machine. */
    public static long listenersNanos(Process process) throws IOException {
        long nanos = 0;
        try (Stream<Path> threads = Files.list(Path.of("/proc", Long.toString(process.pid()), "task"))) {
            for (Path thread : threads.toList()) {
                if (LISTENER.matcher(textOf(thread.resolve("comm"))).lookingAt()) {
                    nanos += Long.parseLong(
                            "0" + textOf(thread.resolve("schedstat")).split(" ", 2)[0]);
                }
            }
        }
        return nanos;
    }

    private static String textOf(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException threadEnded) {
            return "";
        }
    }

    private static long field(List<String> status, String name) {
        return status.stream()
                .filter(line -> line.startsWith(name))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow();
    }
}
