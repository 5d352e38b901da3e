package app.carded.bench;

import app.carded.crypto.Providers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs the benchmarks of this package and prints each pair that {@link Against} names as a ratio. The arguments are
 * JMH's own: {@code Peer} picks by name, {@code -p kind=MDOC} by parameter, and {@code -f 3} runs longer.
 */
public final class Benchmarks {
    private static final String ROW = "%-46s %-20s %10s %12s %7s %7s  %s";

    private Benchmarks() {}

    /** One benchmark's time with one set of parameters. */
    record Timing(Class<?> owner, String method, String parameters, double micros) {
        boolean isBaseline(Timing of, Against pair) {
            return owner == of.owner && parameters.equals(of.parameters) && method.equals(pair.baseline());
        }
    }

    public static void main(String[] args) throws CommandLineOptionException, RunnerException, ClassNotFoundException {
        CommandLineOptions given = new CommandLineOptions(args);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(given.getForkCount().orElse(1))
                // Named, so that a fork does not inherit the flags of whatever started this JVM.
                .jvmArgs("-Xms256m", "-Xmx1g", "-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED")
                .shouldFailOnError(true);
        List<Timing> timings = new ArrayList<>();
        for (RunResult result : new Runner(options.build()).run()) {
            timings.add(timing(result));
        }
        System.out.printf(
                "%nJava %s, %s; the median iteration, in microseconds%n", Runtime.version(), Providers.name());
        table(timings).forEach(System.out::println);
    }

    static List<String> table(List<Timing> timings) {
        List<String> rows = new ArrayList<>();
        rows.add(ROW.formatted("Benchmark", "Baseline", "Time", "Baseline's", "Ratio", "Target", "")
                .strip());
        for (Timing timing : timings) {
            for (Against pair : pairsOf(timing)) {
                timings.stream()
                        .filter(other -> other.isBaseline(timing, pair))
                        .forEach(baseline -> rows.add(row(timing, baseline, pair)));
            }
        }
        return rows;
    }

    private static List<Against> pairsOf(Timing timing) {
        return Arrays.stream(timing.owner.getMethods())
                .filter(method -> method.getName().equals(timing.method))
                .flatMap(method -> Arrays.stream(method.getAnnotationsByType(Against.class)))
                .toList();
    }

    private static String row(Timing timing, Timing baseline, Against pair) {
        double ratio = timing.micros / baseline.micros;
        String name =
                timing.owner.getSimpleName().replace("Benchmark", "") + "." + timing.method + " " + timing.parameters;
        return ROW.formatted(
                name,
                baseline.method,
                decimal(timing.micros, 1),
                decimal(baseline.micros, 1),
                decimal(ratio, 3),
                decimal(pair.atMost(), 2),
                ratio <= pair.atMost() ? "met" : "MISSED");
    }

    /** The median, so that one iteration which another process disturbed does not move a short run. */
    private static Timing timing(RunResult result) throws ClassNotFoundException {
        BenchmarkParams params = result.getParams();
        String name = params.getBenchmark();
        int dot = name.lastIndexOf('.');
        return new Timing(
                Class.forName(name.substring(0, dot)),
                name.substring(dot + 1),
                params.getParamsKeys().stream().map(params::getParam).collect(Collectors.joining(" ")),
                result.getPrimaryResult().getStatistics().getPercentile(50));
    }

    private static String decimal(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }
}
