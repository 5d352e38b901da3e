package app.carded.check;

import app.carded.age.Rules;
import app.carded.input.Refusal;
import app.carded.schema.Definitions;
import app.carded.settings.Presets;
import app.carded.settings.Settings;
import app.carded.settings.SettingsFile;
import app.carded.storage.DataFiles;
import app.carded.storage.Database;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Keeps the rulebook in step with the home's files, so that an edit counts from the next check. A wrong preset or
 * definition leaves the last good one in force, also after a restart. Wrong settings do so only while the kiosk runs.
 */
public final class Rulebooks {
    private static final List<String> PRESETS = List.of(Presets.FOLDER);

    private final Home home;
    private final Database database;
    private List<Object> loadedFrom;
    private Rulebook current;

    public Rulebooks(Home home, Database database) {
        this.home = home;
        this.database = database;
        this.loadedFrom = stamp(home);
        this.current = load(home, database);
    }

    public synchronized Rulebook current() {
        List<Object> stamp = stamp(home);
        if (!stamp.equals(loadedFrom)) {
            loadedFrom = stamp;
            try {
                current = load(home, database);
            } catch (Refusal wrong) {
                current = new Rulebook(
                        current.settings(), current.rules(), current.definitions(), List.of(problem(wrong)));
            }
        }
        return current;
    }

    private static Rulebook load(Home home, Database database) {
        Settings settings = new SettingsFile(home).read();
        List<String> problems = new ArrayList<>();
        Consumer<Refusal> report = wrong -> problems.add(problem(wrong));
        Rules rules = new LastGoodFiles(home, database, PRESETS).load(files -> Presets.rules(settings, files), report);
        Definitions definitions =
                new LastGoodFiles(home, database, Definitions.FOLDERS).load(Definitions::load, report);
        return new Rulebook(settings, rules, definitions, List.copyOf(problems));
    }

    private static String problem(Refusal wrong) {
        return wrong.sentence() + " The last good version stays in force.";
    }

    /** Changes whenever one of the files does, and costs far less than reading them. */
    private static List<Object> stamp(Home home) {
        try {
            List<Path> files = new ArrayList<>(List.of(home.settings()));
            Stream.concat(PRESETS.stream(), Definitions.FOLDERS.stream())
                    .forEach(folder -> files.addAll(DataFiles.filesIn(home, folder)));
            List<Object> stamp = new ArrayList<>();
            for (Path file : files) {
                BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
                stamp.add(Arrays.asList(file, about.lastModifiedTime(), about.size(), about.fileKey()));
            }
            return stamp;
        } catch (IOException | Refusal unreadable) {
            return List.of();
        }
    }
}
