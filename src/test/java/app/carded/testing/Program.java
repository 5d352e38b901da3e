package app.carded.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A system program that a test started, and ends. */
public record Program(Process process, Path output) implements AutoCloseable {
    /** Starts a server, and waits until it listens on a loopback port. */
    public static Program serve(Path folder, int port, Map<String, String> environment, String name, Object... args)
            throws IOException, InterruptedException {
        Program program = start(folder, environment, name, args);
        for (int waits = 0; !isOpen(port); waits++) {
            if (program.process.waitFor(50, TimeUnit.MILLISECONDS) || waits > 1200) {
                program.close();
                throw new AssertionError(name + " did not start: " + Files.readString(program.output));
            }
        }
        return program;
    }

    /** Runs a tool in the folder, and fails unless it succeeds. */
    public static void run(Path folder, String name, Object... args) throws IOException, InterruptedException {
        Program program = start(folder, Map.of(), name, args);
        assertThat(program.process.waitFor())
                .as(Files.readString(program.output))
                .isZero();
    }

    public static boolean isOpen(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException closed) {
            return false;
        }
    }

    private static Program start(Path folder, Map<String, String> environment, String name, Object... args)
            throws IOException {
        Path output = Files.createTempFile(folder, name, ".log");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(Shared.program(name)), Arrays.stream(args))
                .map(Object::toString)
                .toList());
        builder.environment().putAll(environment);
        return new Program(
                builder.directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
