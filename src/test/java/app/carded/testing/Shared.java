package app.carded.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import app.carded.input.InputFile;
import app.carded.input.Json;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What a fresh clone may lack. A test that needs it is skipped by name, except under {@code .ci/run}, where it fails. */
public final class Shared {
    private static final Path ROOT = Path.of("..", "shared");

    private Shared() {}

    /** A file or folder under {@code ../shared/vectors}. */
    public static Path vector(String name) {
        Path file = ROOT.resolve("vectors").resolve(name);
        need(Files.exists(file), "../shared/vectors/" + name);
        return file;
    }

    public static byte[] bytes(String name) {
        return InputFile.bytes(vector(name), 32 * InputFile.MIB);
    }

    public static JsonNode json(String name) {
        return Json.parse(bytes(name), name);
    }

    /** A system program, from the PATH or the folders where Debian keeps services. */
    public static Path program(String name) {
        Optional<Path> found = Stream.concat(
                        Pattern.compile(File.pathSeparator).splitAsStream(System.getenv("PATH")),
                        Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        need(found.isPresent(), "the program " + name);
        return found.orElseThrow();
    }

    public static void need(boolean present, String what) {
        if (System.getenv("CARDED_NO_SKIPS") != null) {
            assertThat(present).as("needs " + what).isTrue();
        }
        assumeTrue(present, "needs " + what);
    }
}
