package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.testing.Shared;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** The system's own tools, run on a process that the test started. */
final class Programs {
    private Programs() {}

    static void run(String name, Object... args) throws IOException, InterruptedException {
        Process process = command(name, args).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
    }

    static ProcessBuilder command(String name, Object... args) {
        return new ProcessBuilder(Stream.concat(Stream.of(Shared.program(name)), Arrays.stream(args))
                .map(Object::toString)
                .toList());
    }

    static void signal(Process child, String signal) throws IOException, InterruptedException {
        run("sh", "-c", "kill -" + signal + " " + child.pid());
    }
}
