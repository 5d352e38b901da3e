package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;

/** The test's end of a {@link Puppet}. */
record Strings(Process process) implements AutoCloseable {

    /** Returns once it listens. */
    static Strings attach(Stage stage) throws IOException {
        ProcessBuilder builder = stage.smallJar().command();
        List<String> command = builder.command();
        int jar = command.indexOf("-jar");
        String tests =
                Puppet.class.getProtectionDomain().getCodeSource().getLocation().getPath();
        command.set(jar, "-cp");
        command.set(jar + 1, command.get(jar + 1) + File.pathSeparator + URLDecoder.decode(tests, UTF_8));
        command.set(command.indexOf("--home"), Puppet.class.getName());
        Strings strings = new Strings(
                builder.redirectError(ProcessBuilder.Redirect.INHERIT).start());
        strings.pull("hello");
        return strings;
    }

    synchronized String pull(String order) throws IOException {
        process.getOutputStream().write((order + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        String answer = process.inputReader(UTF_8).readLine();
        if (answer == null) {
            throw new EOFException("The kiosk has ended.");
        }
        return answer;
    }

    void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
