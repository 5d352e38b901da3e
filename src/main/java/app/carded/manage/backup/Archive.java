package app.carded.manage.backup;

import static java.util.Objects.requireNonNull;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.storage.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The ZIP inside a backup. */
final class Archive {
    static final int MAX_FILES = 10_000;
    static final long MAX_BYTES = 16L * 1024 * InputFile.MIB;
    static final String LIMITS = "the limit of 10,000 files or 16 GiB";

    private Archive() {}

    /** {@code files} are by their names within the home. */
    static void pack(Map<String, Path> files, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
    }

    /** {@code name} names the backup in refusals. */
    static void unpack(Path archive, Path folder, String name) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            long room = zip.size() > MAX_FILES ? -1 : MAX_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                room -= entry.getSize();
                if (room < 0) {
                    throw new Refusal(name + " is past " + LIMITS + "; check that it is the right file.");
                }
                Path file = placeOf(entry, folder, name);
                if (!entry.isDirectory()) {
                    Files.createDirectories(requireNonNull(file.getParent()));
                    WholeFile.write(file, draft -> extract(zip, entry, draft));
                }
            }
        } catch (ZipException | InvalidPathException e) {
            throw new Refusal(name + " is no backup of Carded; check that it is the right file.", e);
        }
    }

    private static Path placeOf(ZipEntry entry, Path folder, String name) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!file.startsWith(folder) || file.equals(folder) || !Backup.belongs(folder.relativize(file))) {
            throw new Refusal("%s holds %s, which has no place in a home; do not use this backup."
                    .formatted(name, Text.quoted(entry.getName())));
        }
        return file;
    }

    private static void extract(ZipFile zip, ZipEntry entry, Path file) throws IOException {
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(file)) {
            // No further than the stated size, which the limit was held against.
            byte[] buffer = new byte[64 * InputFile.KIB];
            long left = entry.getSize();
            for (int count;
                    (count = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length))) > 0;
                    left -= count) {
                out.write(buffer, 0, count);
            }
        }
    }
}
