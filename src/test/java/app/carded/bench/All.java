package app.carded.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs every benchmark that needs no installed package, each in a JVM of its own and one after another. Arguments pick
 * some by name. The kiosk gets the package's JVM options.
 */
public final class All {
    private static final String OPTIONS = "@" + Path.of("installer/jvm.options").toAbsolutePath();

    private All() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, List<String>> all = new LinkedHashMap<>();
        all.put("jmh", List.of(Benchmarks.class.getName()));
        all.put("frames", List.of(FrameMemory.class.getName()));
        all.put("first", List.of(ServeFigures.class.getName(), "first", OPTIONS));
        all.put("large", List.of(ServeFigures.class.getName(), "large", OPTIONS));
        all.put("memory", List.of(ServeFigures.class.getName(), "memory", OPTIONS));
        all.put("refusals", List.of(RefusalTimes.class.getName(), OPTIONS));
        all.put("window", List.of(OPTIONS, WindowBenchmark.class.getName()));
        all.put("idle", List.of(IdleWindow.class.getName(), OPTIONS));
        if (!all.keySet().containsAll(List.of(args))) {
            throw new IllegalArgumentException("The benchmarks are " + all.keySet());
        }
        int worst = 0;
        for (String name : args.length == 0 ? all.keySet() : List.of(args)) {
            System.out.println("== " + name);
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "--enable-native-access=ALL-UNNAMED",
                    "-cp",
                    System.getProperty("java.class.path")));
            command.addAll(all.get(name));
            worst = Math.max(
                    worst, new ProcessBuilder(command).inheritIO().start().waitFor());
        }
        System.exit(worst);
    }
}
