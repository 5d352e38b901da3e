package app.carded.testing;

import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built jar, run as a user runs it: in a process of its own, from a folder that is not the checkout. */
public record Jar(Home home, List<String> jvmOptions) {
    private static final Path FILE = Path.of("target/carded.jar").toAbsolutePath();

    public Jar(Home home, String... jvmOptions) {
        this(home, List.of(jvmOptions));
    }

    /** A kiosk that has printed {@code ready}. */
    public record Serving(Process process, Path output) implements AutoCloseable {
        public String printed() throws IOException {
            return Files.readString(output);
        }

        /** Ends it with no chance to tidy up. */
        public void kill() {
            process.destroyForcibly().onExit().join();
        }

        @Override
        public void close() {
            process.destroy();
            process.onExit().join();
        }
    }

    public Jar init(String preset) throws IOException, InterruptedException {
        run(
                        "init",
                        "--store",
                        "Corner Shop",
                        "--preset",
                        preset,
                        "--host",
                        "localhost",
                        "--port",
                        Ports.free(),
                        "--till-port",
                        Ports.free())
                .succeeded();
        return this;
    }

    public Cli run(Object... args) throws IOException, InterruptedException {
        Path out = scratch();
        Path err = scratch();
        Process process = command(args)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        return new Cli(process.waitFor(), Files.readString(out), Files.readString(err));
    }

    public Serving serve() throws IOException, InterruptedException {
        Path output = scratch();
        Serving serving = new Serving(
                command("serve")
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
        for (int waits = 0; serving.printed().lines().noneMatch(line -> line.startsWith("ready")); waits++) {
            if (serving.process().waitFor(50, TimeUnit.MILLISECONDS) || waits > 2400) {
                serving.kill();
                throw new AssertionError("The kiosk did not get ready: " + serving.printed());
            }
        }
        return serving;
    }

    public ProcessBuilder command(Object... args) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", FILE.toString()));
        Stream.concat(Arrays.stream(args), Stream.of("--home", home.root()))
                .map(Object::toString)
                .forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.root().getParent().toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        return builder;
    }

    private Path scratch() throws IOException {
        return Files.createTempFile(home.root().getParent(), "output", ".txt");
    }
}
