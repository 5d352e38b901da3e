package app.carded.storage;

import static java.util.Objects.requireNonNull;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file that may be too large for memory, whole or not at all. Only its owner may read it. */
public final class WholeFile {
    private WholeFile() {}

    /** Fills the draft that will take the file's place. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    public static void write(Path file, Content content) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Refusal(InputFile.nameOf(file) + " is a folder or a device; name a file.");
        }
        try {
            Path draft =
                    Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), ".writing-", "");
            try {
                content.writeTo(draft);
                putInPlace(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new StorageFailure(
                    InputFile.nameOf(file)
                            + " cannot be written; check its folder, the permissions and the free space.",
                    e);
        }
    }

    /** A rename survives a power cut only once its folder is on the disk too. */
    static void putInPlace(Path draft, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(requireNonNull(draft.getParent()))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network drives cannot flush a folder.
        }
    }
}
