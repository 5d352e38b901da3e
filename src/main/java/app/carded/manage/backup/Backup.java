package app.carded.manage.backup;

import app.carded.check.Shop;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.storage.WholeFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Writes a home to one file while its kiosk runs. The file holds keys, so it is always encrypted. */
public record Backup(Shop shop) {
    public static final String SUFFIX = ".backup";
    public static final int SHORTEST_PASSPHRASE = 12;

    private static final Pattern PASSING = Pattern.compile("kiosk\\.lock|carded\\.db-.*|\\.scratch-.*|\\.writing-.*|"
            + Restore.SET_ASIDE + "|lost\\+found|.*\\" + SUFFIX);

    /** Takes seconds: keep it off the window's thread. */
    public void write(Path file, String passphrase, String staff) {
        if (passphrase.strip().length() < SHORTEST_PASSPHRASE) {
            throw new Refusal(
                    "The passphrase has fewer than %d characters; use several words.".formatted(SHORTEST_PASSPHRASE));
        }
        if (Files.exists(file)) {
            throw new Refusal(InputFile.nameOf(file) + " exists already; name a new file, so that no backup is lost.");
        }
        WholeFile.write(file, draft -> {
            try (Scratch scratch = Scratch.in(shop.home());
                    OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                Map<String, Path> files = files();
                Path database = scratch.folder().resolve("database");
                shop.database().copyTo(database);
                files.put(nameOf(shop.home().database()), database);
                Archive.pack(files, Envelope.seal(out, passphrase, Envelope.ITERATIONS));
            }
        });
        shop.journal().action(staff, "backup", InputFile.nameOf(file));
    }

    /** Whether a path within a home is part of it, rather than a lock, a draft, or an earlier home or backup. */
    static boolean belongs(Path relative) {
        for (Path part : relative) {
            if (PASSING.matcher(part.toString()).matches()) {
                return false;
            }
        }
        return true;
    }

    private Map<String, Path> files() throws IOException {
        Path root = shop.home().root();
        Map<String, Path> files = new TreeMap<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            private long bytes;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes about) {
                return belongs(root.relativize(folder)) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
                if (about.isRegularFile() && belongs(root.relativize(file))) {
                    files.put(nameOf(file), file);
                    bytes += about.size();
                }
                if (files.size() > Archive.MAX_FILES || bytes > Archive.MAX_BYTES) {
                    throw new Refusal("The home is past " + Archive.LIMITS + "; move other files out of it.");
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (belongs(root.relativize(file))) {
                    throw new Refusal(InputFile.nameOf(file) + " cannot be read; check its permissions.", e);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    private String nameOf(Path file) {
        Path root = shop.home().root();
        return root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
    }
}
