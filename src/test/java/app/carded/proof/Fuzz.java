package app.carded.proof;

import com.code_intelligence.jazzer.Jazzer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs Jazzer on each target in a JVM of its own: {@code Fuzz SECONDS [TARGET...]}. Targets joined by {@code +} share a
 * JVM and their seconds, which spares a slow machine the start-up. Logs, corpora and findings go to {@code target/fuzz}.
 */
public final class Fuzz {
    private static final Path FOLDER = Path.of("target", "fuzz");
    private static final String TALLY = "inputs for ";

    // Jazzer's own interface is static.
    private static final List<String> names = new ArrayList<>();
    private static final List<Target> targets = new ArrayList<>();
    private static final Map<String, Long> inputs = new LinkedHashMap<>();

    private Fuzz() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int seconds = args.length == 0 ? 60 : Integer.parseInt(args[0]);
        boolean clean = true;
        for (String group : args.length > 1
                ? List.of(args).subList(1, args.length)
                : Targets.all().keySet()) {
            clean &= fuzz(List.of(group.split("\\+", -1)), seconds);
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean fuzz(List<String> group, int seconds) throws IOException, InterruptedException {
        if (!Targets.all().keySet().containsAll(group)) {
            throw new IllegalArgumentException(
                    "The targets are " + Targets.all().keySet());
        }
        Path folder = Files.createTempDirectory(Files.createDirectories(FOLDER), group.get(0) + "-");
        Path log = folder.resolve("log.txt");
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Jazzer.class.getName(),
                        "--target_class=" + Fuzz.class.getName(),
                        "--target_args=" + folder + " " + String.join(" ", group),
                        "--instrumentation_includes=app.carded.**",
                        "--custom_hook_includes=app.carded.**",
                        "--keep_going=20",
                        "--reproducer_path=" + folder,
                        "-artifact_prefix=" + folder + File.separator,
                        "-max_total_time=" + seconds * group.size(),
                        "-timeout=30",
                        "-max_len=8192",
                        Files.createDirectory(folder.resolve("corpus")).toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        String printed = Layer.text(Files.readAllBytes(log));
        boolean clean = status == 0 && !printed.contains("== Java Exception");
        printed.lines().filter(line -> line.startsWith(TALLY)).forEach(System.out::println);
        System.out.println(clean ? "  no finding" : "  FINDING: see " + log);
        return clean;
    }

    /** Seeds are signed with keys of this process, so it writes them itself, before the fuzzer reads its corpus. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        for (String name : List.of(args).subList(1, args.length)) {
            Target target = Targets.all().get(name).apply(Files.createDirectory(folder.resolve(name)));
            for (byte[] seed : target.seeds()) {
                Files.write(
                        Files.createTempFile(folder.resolve("corpus"), name, ""),
                        Layer.bytes((char) targets.size() + Layer.text(seed)));
                // Classes are instrumented as they load, which should not count against the time.
                target.run(seed);
            }
            names.add(name);
            targets.add(target);
        }
    }

    /** The first byte picks the target. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            int picked = (input[0] & 0xff) % targets.size();
            inputs.merge(names.get(picked), 1L, Long::sum);
            targets.get(picked).run(Arrays.copyOfRange(input, 1, input.length));
        }
    }

    public static void fuzzerTearDown() {
        inputs.forEach((name, count) -> System.out.println(TALLY + name + ": " + count));
        targets.forEach(Target::close);
    }
}
