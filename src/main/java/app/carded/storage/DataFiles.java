package app.carded.storage;

import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Table;
import app.carded.input.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of {@code kiosk-config}: those packed into the jar, and over them the shop's own of the same name. Names
 * are lower-case paths such as {@code presets/es.toml}.
 *
 * @param own the text of the shop's own files
 */
public record DataFiles(Map<String, String> own) {
    public static final String FOLDER = "kiosk-config";
    public static final int MAX_FILES = 256;

    private static final Pattern DATA_FILE = Pattern.compile("(?i)[^.~#].*\\.(toml|json)");

    public static DataFiles packed() {
        return new DataFiles(Map.of());
    }

    /** Reads the home's files in some folders of {@code kiosk-config}. An editor's backup and lock files are ignored. */
    public static DataFiles read(Home home, List<String> folders) {
        Map<String, String> own = new TreeMap<>();
        for (String folder : folders) {
            for (Path file : filesIn(home, folder)) {
                own.put(
                        folder + "/" + String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT),
                        InputFile.text(file, Table.MAX_BYTES));
            }
        }
        return new DataFiles(own);
    }

    /** The home's own data files in one folder. */
    public static List<Path> filesIn(Home home, String folder) {
        Path directory = home.file(FOLDER).resolve(folder);
        try {
            List<String> names = Files.isDirectory(directory) ? Packed.filesIn(directory) : List.of();
            if (names.size() > MAX_FILES) {
                throw new Misconfiguration(
                        "%s holds more than %d files; remove some.".formatted(InputFile.nameOf(directory), MAX_FILES));
            }
            return names.stream()
                    .filter(DATA_FILE.asMatchPredicate())
                    .map(directory::resolve)
                    .toList();
        } catch (IOException e) {
            throw new Misconfiguration(InputFile.nameOf(directory) + " cannot be read; check its permissions.", e);
        }
    }

    /** The sorted names of all files in a folder. */
    public List<String> names(String folder) {
        return Stream.concat(
                        Packed.names(FOLDER + "/" + folder).stream().map(name -> folder + "/" + name),
                        own.keySet().stream().filter(name -> name.startsWith(folder + "/")))
                .distinct()
                .sorted()
                .toList();
    }

    public String text(String name) {
        String text = own.get(name);
        return text == null ? Packed.text(FOLDER + "/" + name) : text;
    }

    /** The name as an error message shows it. */
    public static String shown(String name) {
        return Text.printable(FOLDER + "/" + name);
    }
}
