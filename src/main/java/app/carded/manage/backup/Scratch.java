package app.carded.manage.backup;

import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder within the home that only its owner can enter, removed with all that is in it. */
record Scratch(Path folder) implements AutoCloseable {
    static final String PREFIX = ".scratch-";

    static Scratch in(Home home) throws IOException {
        return new Scratch(
                Files.createTempDirectory(home.root().toAbsolutePath().normalize(), PREFIX));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
