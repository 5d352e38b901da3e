package app.carded.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import app.carded.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Optional;

/** The folder that holds everything one kiosk keeps. */
public record Home(Path root) {

    /** {@code $CARDED_HOME}, or else the platform's data folder. */
    public static Home standard() {
        return new Home(variable("CARDED_HOME").orElseGet(Home::platformFolder));
    }

    public Path settings() {
        return root.resolve("kiosk.toml");
    }

    public Path database() {
        return root.resolve("carded.db");
    }

    public Path tillToken() {
        return root.resolve("till.token");
    }

    /** A file by its path within the home. An absolute path stays as it is. */
    public Path file(String relative) {
        return root.resolve(relative);
    }

    public boolean isSetUp() {
        return Files.exists(settings());
    }

    /** Replaces a file whole or not at all. Only its owner may read it. */
    public void writePrivate(Path file, String content) {
        write(file, content.getBytes(UTF_8), "rw-------");
    }

    /** Replaces a file whole or not at all. */
    public void write(Path file, String content) {
        write(file, content.getBytes(UTF_8), "rw-r--r--");
    }

    public void writePrivate(Path file, byte[] content) {
        write(file, content, "rw-------");
    }

    /** Makes an empty file that only its owner may read. One that another process has just made is left alone. */
    void createPrivate(Path file) {
        try {
            Files.createDirectories(root);
            Files.createFile(file, attributes("rw-------"));
        } catch (IOException e) {
            if (!Files.exists(file)) {
                throw unwritable(file, e);
            }
        }
    }

    private static StorageFailure unwritable(Path file, IOException cause) {
        return new StorageFailure(
                "%s cannot be written; check the folder's permissions and the free space."
                        .formatted(InputFile.nameOf(file)),
                cause);
    }

    private void write(Path file, byte[] content, String permissions) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        try {
            Files.createDirectories(folder);
            Path draft = Files.createTempFile(folder, ".writing-", "", attributes(permissions));
            try {
                Files.write(draft, content);
                WholeFile.putInPlace(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private FileAttribute<?>[] attributes(String permissions) {
        return root.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    private static Path platformFolder() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path user = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            return variable("LOCALAPPDATA").orElse(user).resolve("Carded");
        }
        if (system.startsWith("mac")) {
            return user.resolve("Library/Application Support/Carded");
        }
        return variable("XDG_DATA_HOME")
                .orElse(variable("HOME").orElse(user).resolve(".local/share"))
                .resolve("carded");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
