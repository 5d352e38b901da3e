import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Opens the packaged window on a screen of its own (Xvfb), and a throw-away home.
 *
 * <p>{@code java installer/Launches.java time [ROUNDS]} times the installed package against an empty JavaFX window.
 * {@code classes LIB} prints the classes that the package in that folder loads, for its class archive.
 */
public final class Launches implements AutoCloseable {
    private static final Path INSTALLED = Path.of("/opt/carded/lib");
    private static final int EMPTY_COLOUR = 0x336699;
    private static final String EMPTY_WINDOW = """
            public class Empty {
                public static void main(String[] args) {
                    javafx.application.Platform.startup(() -> {
                        var stage = new javafx.stage.Stage();
                        var colour = javafx.scene.paint.Color.web("#336699");
                        stage.setScene(new javafx.scene.Scene(new javafx.scene.Group(), 1024, 600, colour));
                        stage.show();
                    });
                }
            }
            """;

    private final Path scratch = Files.createTempDirectory("carded-launches-");
    private final Path home = scratch.resolve("home");
    private final int tillPort = freePort();
    private final Path lib;
    private final Process screen;
    private final String display;
    private final ByteBuffer pixels;

    private Launches(Path lib) throws IOException, InterruptedException {
        this.lib = lib.toAbsolutePath();
        screen = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1280x800x24", "-fbdir", scratch.toString())
                .redirectError(Redirect.DISCARD)
                .start();
        display = ":" + screen.inputReader().readLine();
        try (FileChannel file = FileChannel.open(scratch.resolve("Xvfb_screen0"))) {
            pixels = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
        }
    }

    public static void main(String[] args) throws Exception {
        boolean classes = args.length == 2 && args[0].equals("classes");
        try (Launches launches = new Launches(classes ? Path.of(args[1]) : INSTALLED)) {
            launches.run(launches.carded(
                    List.of(), "init", "--store", "Corner Shop", "--preset", "es", "--port", "" + freePort(), "--till-port", "" + launches.tillPort));
            if (classes) {
                launches.printClasses();
            } else {
                launches.time(args.length > 1 ? Integer.parseInt(args[1]) : 9);
            }
        }
    }

    private void printClasses() throws IOException, InterruptedException {
        Path window = scratch.resolve("window.classes");
        Path checks = scratch.resolve("checks.classes");
        launch(carded(List.of("-XX:DumpLoadedClassList=" + window)), this::isUsable);
        run(carded(List.of("-XX:DumpLoadedClassList=" + checks), "demo", "--terminal"));
        Set<String> lines = new LinkedHashSet<>();
        for (Path list : List.of(window, checks)) {
            // The numbers hold within one list alone, and only classes of other loaders need them.
            Files.readAllLines(list).stream()
                    .filter(line -> !line.contains(" source: "))
                    .forEach(line -> lines.add(line.replaceFirst(" id: \\d+$", "")));
        }
        lines.forEach(System.out::println);
    }

    /** In turns, so that a busy moment hits all alike. The first round fills the caches, and does not count. */
    private void time(int rounds) throws IOException, InterruptedException {
        String jar = lib.resolve("app/carded.jar").toString();
        Path source = Files.writeString(scratch.resolve("Empty.java"), EMPTY_WINDOW);
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "--release", "17", "-proc:none", "-cp", jar, source.toString());
        List<String> empty = List.of("-XX:SharedArchiveFile=" + lib.resolve("app/carded.jsa"), "-cp", jar + ":" + scratch, "Empty");
        Path jdkClasses = scratch.resolve("jdk.jsa");
        run(java(List.of("-Xshare:dump", "-XX:SharedArchiveFile=" + jdkClasses)));
        List<String> plain = List.of("-XX:SharedArchiveFile=" + jdkClasses, "-cp", jar + ":" + scratch, "Empty");
        BooleanSupplier painted = () -> colours().contains(EMPTY_COLOUR);
        Map<String, List<Long>> times = new LinkedHashMap<>();
        for (int round = 0; round <= rounds; round++) {
            note(times, "Carded, painted and listening", launch(List.of("carded", "--home", home.toString()), this::isUsable));
            note(times, "Empty window", launch(java(plain), painted));
            note(times, "Empty window with Carded's class archive", launch(java(empty), painted));
        }
        long carded = median(times.values().iterator().next());
        times.forEach((name, millis) -> System.out.printf(
                "%-42s median %5d ms   Carded takes %.2f times that%n", name, median(millis), (double) carded / median(millis)));
    }

    private static void note(Map<String, List<Long>> times, String name, long millis) {
        times.computeIfAbsent(name, unused -> new ArrayList<>()).add(millis);
    }

    private static long median(List<Long> millis) {
        return millis.stream().skip(1).sorted().toList().get((millis.size() - 1) / 2);
    }

    /** The milliseconds from starting the program until it is ready. */
    private long launch(List<String> command, BooleanSupplier ready) throws IOException, InterruptedException {
        while (colours().size() > 1) {
            Thread.sleep(10);
        }
        long start = System.nanoTime();
        Process program = start(command);
        try {
            while (!ready.getAsBoolean()) {
                if (!program.isAlive() || System.nanoTime() - start > 180e9) {
                    throw new IllegalStateException("No window came of " + command);
                }
                Thread.sleep(10);
            }
            return (System.nanoTime() - start) / 1_000_000;
        } finally {
            program.destroy();
            program.waitFor();
        }
    }

    /** A blank window has two colours, with the screen's own; one with text on it has many. */
    private boolean isUsable() {
        if (colours().size() < 8) {
            return false;
        }
        try (Socket till = new Socket(InetAddress.getLoopbackAddress(), tillPort)) {
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Of a sample of the screen's pixels, which end the file. */
    private Set<Integer> colours() {
        Set<Integer> colours = new HashSet<>();
        for (int at = pixels.limit() - 1280 * 800 * 4; at < pixels.limit(); at += 4 * 211) {
            colours.add(Integer.reverseBytes(pixels.getInt(at)) & 0xffffff);
        }
        return colours;
    }

    private List<String> carded(List<String> options, String... args) {
        List<String> all = new ArrayList<>(options);
        all.addAll(List.of("-jar", lib.resolve("app/carded.jar").toString()));
        all.addAll(List.of(args));
        return java(all);
    }

    private List<String> java(List<String> args) {
        Stream<String> runtime = Stream.of(lib.resolve("runtime/bin/java").toString(), "@" + lib.resolve("app/jvm.options"));
        return Stream.concat(runtime, args.stream()).toList();
    }

    private void run(List<String> command) throws IOException, InterruptedException {
        if (start(command).waitFor() != 0) {
            throw new IllegalStateException("This failed: " + command);
        }
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(Redirect.DISCARD);
        builder.environment().putAll(Map.of("DISPLAY", display, "CARDED_HOME", home.toString()));
        // JavaFX warns an empty window that it is on the class path.
        return builder.redirectError(command.contains("Empty") ? Redirect.DISCARD : Redirect.INHERIT).start();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        screen.destroy();
        screen.waitFor();
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
