package app.carded.check;

import app.carded.age.Rules;
import app.carded.check.bundle.BundleRules;
import app.carded.check.bundle.HeadOffice;
import app.carded.check.bundle.Membership;
import app.carded.input.Refusal;
import app.carded.journal.Journal;
import app.carded.schema.Definitions;
import app.carded.settings.BundleSettings;
import app.carded.settings.Presets;
import app.carded.settings.Settings;
import app.carded.settings.SettingsFile;
import app.carded.storage.DataFiles;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.trust.TrustStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Keeps the rulebook in step with the home's files and head office's bundle, so that a change counts from the next
 * check. A wrong preset or definition leaves the last good one in force, also after a restart. Wrong settings do so
 * only while the kiosk runs.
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
        this.loadedFrom = stamp();
        this.current = load(Membership.rules(database));
    }

    public synchronized Rulebook current() {
        List<Object> stamp = stamp();
        if (!stamp.equals(loadedFrom)) {
            loadedFrom = stamp;
            try {
                current = load(Membership.rules(database));
            } catch (Refusal wrong) {
                current = new Rulebook(
                        current.settings(), current.rules(), current.definitions(), List.of(problem(wrong)));
            }
        }
        return current;
    }

    /** The lane's dealings with head office, whose rules must load here before any of a bundle is taken. */
    public HeadOffice headOffice(TrustStore trust, Journal journal, Clock clock) {
        return new HeadOffice(database, trust, journal, rules -> load(Optional.of(rules)), clock);
    }

    private Rulebook load(Optional<BundleRules> bundle) {
        Optional<BundleSettings> laidDown = bundle.map(BundleRules::settings);
        Settings own = new SettingsFile(home).read();
        Settings settings = laidDown.map(office -> office.over(own)).orElse(own);
        UnaryOperator<DataFiles> inForce =
                files -> bundle.map(office -> office.over(files)).orElse(files);
        List<String> problems = new ArrayList<>();
        Consumer<Refusal> report = wrong -> problems.add(problem(wrong));
        Function<DataFiles, Rules> rulesFrom = files ->
                laidDown.map(office -> office.rules(settings, files)).orElseGet(() -> Presets.rules(settings, files));
        Rules rules = new LastGoodFiles(home, database, PRESETS).load(inForce.andThen(rulesFrom), report);
        Definitions definitions =
                new LastGoodFiles(home, database, Definitions.FOLDERS).load(inForce.andThen(Definitions::load), report);
        return new Rulebook(settings, rules, definitions, List.copyOf(problems));
    }

    private static String problem(Refusal wrong) {
        return wrong.sentence() + " The last good version stays in force.";
    }

    /** Changes whenever the bundle or one of the files does, and costs far less than reading them. */
    private List<Object> stamp() {
        try {
            List<Path> files = new ArrayList<>(List.of(home.settings()));
            Stream.concat(PRESETS.stream(), Definitions.FOLDERS.stream())
                    .forEach(folder -> files.addAll(DataFiles.filesIn(home, folder)));
            List<Object> stamp = new ArrayList<>(List.of(Membership.read(database)));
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
