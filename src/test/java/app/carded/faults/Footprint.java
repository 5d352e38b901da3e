package app.carded.faults;

import app.carded.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a process holds, as Linux's {@code /proc} tells it. */
public record Footprint(long residentMb, long threads, long handles) {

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

    private static long field(List<String> status, String name) {
        return status.stream()
                .filter(line -> line.startsWith(name))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow();
    }
}
