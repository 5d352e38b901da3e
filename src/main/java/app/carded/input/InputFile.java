package app.carded.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file that somebody brought, never more of it than its limit. */
public final class InputFile {
    public static final int KIB = 1024;
    public static final int MIB = 1024 * KIB;

    private InputFile() {}

    public static byte[] bytes(Path file, int limit) {
        String name = nameOf(file);
        if (Files.isDirectory(file)) {
            throw new Refusal(name + " is a folder; name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe reports no size, so the read is bounded as well.
            if (Files.size(file) <= limit) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
            throw new Refusal(
                    "%s is larger than the limit of %s; check that it is the right file.".formatted(name, size(limit)));
        } catch (NoSuchFileException e) {
            throw new Refusal(name + " does not exist; check the name.", e);
        } catch (AccessDeniedException e) {
            throw new Refusal(name + " may not be read by this user; check its permissions.", e);
        } catch (IOException e) {
            throw new Refusal("%s cannot be read (%s); copy it again.".formatted(name, e.getMessage()), e);
        }
    }

    public static String text(Path file, int limit) {
        return Text.decode(bytes(file, limit), nameOf(file));
    }

    /** The file's name as an error message shows it. */
    public static String nameOf(Path file) {
        return Text.printable(file.toString());
    }

    /** A limit as the docs state it, such as "512 KiB". */
    public static String size(int bytes) {
        return bytes >= MIB ? bytes / MIB + " MiB" : bytes / KIB + " KiB";
    }
}
