package app.carded.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** Files packed into the jar. */
public final class Packed {
    private Packed() {}

    /** The sorted names of the files directly in a folder. */
    public static List<String> names(String folder) {
        URL url = Packed.class.getResource("/" + folder + "/");
        if (url == null) {
            return List.of();
        }
        try {
            if (url.getProtocol().equals("jar")) {
                return InJar.NAMES.stream()
                        .filter(name -> name.startsWith(folder + "/"))
                        .map(name -> name.substring(folder.length() + 1))
                        .filter(name -> !name.isEmpty() && !name.contains("/"))
                        .sorted()
                        .toList();
            }
            return filesIn(Path.of(url.toURI()));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The packed folder " + folder + " cannot be listed.", e);
        }
    }

    public static String text(String path) {
        try (InputStream in = Packed.class.getResourceAsStream("/" + path)) {
            return new String(requireNonNull(in, path).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    /** Going through the jar's many thousand entries for each folder would add a tenth of a second to every start. */
    private static final class InJar {
        static final List<String> NAMES = read();

        private static List<String> read() {
            try {
                JarURLConnection jar = (JarURLConnection)
                        requireNonNull(Packed.class.getResource("Packed.class")).openConnection();
                return jar.getJarFile().stream()
                        .map(JarEntry::getName)
                        .filter(name -> !name.endsWith(".class"))
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
