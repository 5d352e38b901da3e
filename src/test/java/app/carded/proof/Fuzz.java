package app.carded.proof;

import com.code_intelligence.jazzer.Jazzer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs Jazzer on each target in a JVM of its own: {@code Fuzz SECONDS [TARGET...]}. Logs, corpora and the inputs of
 * findings go to {@code target/fuzz}.
 */
public final class Fuzz {
    private static final Path FOLDER = Path.of("target", "fuzz");
    private static final Pattern RUNS = Pattern.compile("stat::number_of_executed_units: *(\\d+)");

    /** Jazzer's own interface is static. */
    private static Target target;

    private Fuzz() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int seconds = args.length == 0 ? 60 : Integer.parseInt(args[0]);
        Collection<String> names = args.length > 1
                ? List.of(args).subList(1, args.length)
                : Targets.all().keySet();
        boolean clean = true;
        for (String name : names) {
            clean &= fuzz(name, seconds);
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean fuzz(String name, int seconds) throws IOException, InterruptedException {
        if (!Targets.all().containsKey(name)) {
            throw new IllegalArgumentException(
                    "The targets are " + Targets.all().keySet());
        }
        Path folder = Files.createTempDirectory(Files.createDirectories(FOLDER), name + "-");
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
                        "--target_args=" + name + " " + folder,
                        "--instrumentation_includes=app.carded.**",
                        "--custom_hook_includes=app.carded.**",
                        "--reproducer_path=" + folder,
                        "-artifact_prefix=" + folder + File.separator,
                        "-max_total_time=" + seconds,
                        "-timeout=30",
                        "-max_len=8192",
                        "-print_final_stats=1",
                        Files.createDirectory(folder.resolve("corpus")).toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        Matcher runs = RUNS.matcher(Layer.text(Files.readAllBytes(log)));
        System.out.printf(
                "%-16s %9s inputs  %s%n",
                name, runs.find() ? runs.group(1) : "?", status == 0 ? "no finding" : "FINDING: see " + log);
        return status == 0;
    }

    /** Seeds are signed with keys of this process, so it writes them itself, before the fuzzer reads its corpus. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        target = Targets.all().get(args[0]).apply(Files.createDirectory(folder.resolve("home")));
        for (int i = 0; i < target.seeds().size(); i++) {
            Files.write(
                    folder.resolve("corpus").resolve("seed-" + i),
                    target.seeds().get(i));
            // Classes are instrumented as they load, which should not count against the time.
            target.run(target.seeds().get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.run(input);
    }
}
