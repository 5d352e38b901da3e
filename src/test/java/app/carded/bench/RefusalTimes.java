package app.carded.bench;

import app.carded.faults.Excess;
import app.carded.faults.Stage;
import app.carded.practice.ThrowAwayHome;
import app.carded.testing.Jar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Times the refusal of each input that is past a limit, by {@code target/carded.jar} with a 128 MB heap. */
public final class RefusalTimes {
    private RefusalTimes() {}

    public static void main(String[] args) throws Exception {
        try (ThrowAwayHome scratch = new ThrowAwayHome()) {
            Path folder = scratch.home().root();
            Stage stage = new Stage(folder);
            Jar jar = stage.jar(
                    Stream.concat(Arrays.stream(args), Stream.of("-Xmx128m")).toArray(String[]::new));
            try (Jar.Serving unused = jar.serve()) {
                String answers = stage.answersPath();
                for (Excess.Request request : Excess.requests(answers)) {
                    time(request.name(), () -> request.sendTo(stage));
                }
            }
            // A command's time includes the start of the JVM and of the home, which this line shows alone.
            Path empty = Files.createFile(folder.resolve("empty"));
            time("(an empty list)", () -> jar.run("trust", "import", empty).status());
            for (Excess.File file : Excess.files(stage.trustNewIssuer())) {
                Path written = file.write(folder);
                time(file.name(), () -> file.giveTo(jar, written).status());
            }
            for (Map.Entry<String, String> settings : Excess.settings().entrySet()) {
                Files.writeString(stage.home().settings(), settings.getValue());
                time(settings.getKey(), () -> jar.run("serve").status());
            }
        }
    }

    private static void time(String name, Callable<Integer> refusal) throws Exception {
        long start = System.nanoTime();
        int status = refusal.call();
        System.out.printf("%-40s %5d ms  status %d%n", name, (System.nanoTime() - start) / 1_000_000, status);
    }
}
