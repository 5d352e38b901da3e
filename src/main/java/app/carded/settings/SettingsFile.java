package app.carded.settings;

import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.input.Table;
import app.carded.storage.DataFiles;
import app.carded.storage.Home;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Reads and changes a home's {@code kiosk.toml}. A change keeps the manager's comments and layout. */
public final class SettingsFile {
    private final Home home;

    public SettingsFile(Home home) {
        this.home = home;
    }

    public Settings read() {
        return Settings.parse(text(), name());
    }

    public static void requireSetUp(Home home) {
        if (!home.isSetUp()) {
            throw new Misconfiguration(
                    InputFile.nameOf(home.root()) + " is not set up; run `carded init`, or name another --home.");
        }
    }

    public String text() {
        requireSetUp(home);
        try {
            return InputFile.text(home.settings(), Table.MAX_BYTES);
        } catch (Refusal unreadable) {
            throw new Misconfiguration(unreadable.sentence(), unreadable);
        }
    }

    /**
     * Sets dotted keys, such as {@code store.name}, to a string, a number, a boolean or a list of strings. Nothing is
     * written unless the whole result is valid.
     */
    public void set(Map<String, ?> values) {
        save(edited(text(), values));
    }

    /** Puts a key, or a whole section, back to its default. */
    public void unset(String key) {
        TomlParseResult toml = Table.parse(text(), name());
        toml.remove(asWritten(toml, key));
        save(toml.toToml());
    }

    /** Writes the file once it has been found valid, the rules that it gives included. */
    public void save(String text) {
        Presets.rules(Settings.parse(text, name()), DataFiles.read(home, List.of(Presets.FOLDER)));
        // Owner-only, because it may hold the passwords of a key file and a database.
        home.writePrivate(home.settings(), text);
    }

    /** The text of a settings file with some values set. */
    public String edited(String text, Map<String, ?> values) {
        TomlParseResult toml = Table.parse(text, name());
        values.forEach((key, value) ->
                toml.set(asWritten(toml, key), value instanceof Integer number ? (Object) number.longValue() : value));
        return toml.toToml();
    }

    /** The path of a key in the letter case that the file already has for it. */
    private static List<String> asWritten(TomlParseResult toml, String key) {
        List<String> path = new ArrayList<>();
        for (String part : Toml.parseDottedKey(key)) {
            Set<String> siblings = path.isEmpty()
                    ? toml.keySet()
                    : toml.isTable(path) ? toml.getTableOrEmpty(path).keySet() : Set.of();
            path.add(
                    siblings.stream().filter(part::equalsIgnoreCase).findFirst().orElse(part));
        }
        return path;
    }

    private String name() {
        return InputFile.nameOf(home.settings());
    }
}
