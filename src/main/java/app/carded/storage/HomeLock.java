package app.carded.storage;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets one kiosk at a time run on a home. The system frees the lock when its process ends, however it ends. */
public final class HomeLock implements AutoCloseable {
    /** POSIX drops a process's lock when any of its channels to the file closes, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    /** Another kiosk runs on this home. */
    public static final class Taken extends Refusal {
        private static final long serialVersionUID = 1L;

        Taken(String sentence) {
            super(sentence);
        }
    }

    private HomeLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static HomeLock take(Home home) {
        Path file = home.file("kiosk.lock").toAbsolutePath().normalize();
        if (HELD.add(file)) {
            try {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() != null) {
                    return new HomeLock(file, channel);
                }
                channel.close();
                HELD.remove(file);
            } catch (IOException e) {
                HELD.remove(file);
                throw new StorageFailure(
                        InputFile.nameOf(home.root()) + " cannot be written; check its permissions and the disk.", e);
            }
        }
        throw new Taken(
                "Carded is already running on " + InputFile.nameOf(home.root()) + "; use that one, or close it first.");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
