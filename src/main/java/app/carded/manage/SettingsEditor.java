package app.carded.manage;

import static java.util.Objects.requireNonNull;

import app.carded.check.Shop;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Table;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.settings.Settings;
import app.carded.settings.SettingsFile;
import app.carded.storage.DataFiles;
import app.carded.storage.Database;
import app.carded.storage.Home;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Changes {@code kiosk.toml} on someone's behalf. It needs no open shop, so it can mend a file that does not load. */
public record SettingsEditor(Home home, Database database, Journal journal, String by) {
    private static final String HIDDEN = "(hidden)";

    public static SettingsEditor of(Shop shop, String by) {
        return new SettingsEditor(shop.home(), shop.database(), shop.journal(), by);
    }

    /** Sets all of them or none. */
    public void set(Map<String, ?> values) {
        if (values.isEmpty()) {
            return;
        }
        String detail = values.entrySet().stream()
                .map(entry -> line(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("; "));
        commit("settings-set", detail, values.keySet(), () -> file().set(values));
    }

    /** Sets a key from words as they were typed, read as whichever kind of value the key takes. Returns its line. */
    public String setTyped(String key, List<String> words) {
        requireKnown(key);
        Object value = words.size() == 1 ? literal(words.get(0)) : words;
        String objection = objectionTo(key, value).orElse("");
        if (words.size() == 1 && objection.contains(" must be text")) {
            value = words.get(0);
        } else if (objection.contains(" must be a list of text")) {
            value = words;
        }
        set(Map.of(key, value));
        return line(key, value);
    }

    /** Puts a key or a section back to its default. False where the file did not set it. */
    public boolean unset(String key) {
        if (show(key).isEmpty()) {
            return false;
        }
        commit("settings-unset", key, Set.of(key), () -> file().unset(key));
        return true;
    }

    /** A line for each key that the file sets. */
    public List<String> show() {
        TomlParseResult toml = Table.parse(file().text(), InputFile.nameOf(home.settings()));
        return toml.dottedKeySet().stream()
                .sorted()
                .map(key -> line(key, requireNonNull(toml.get(key))))
                .toList();
    }

    /** The same for one key or section. A name that is neither is refused with the nearest right one. */
    public List<String> show(String key) {
        Pattern within = Pattern.compile(Pattern.quote(key) + "[ .]", Pattern.CASE_INSENSITIVE);
        List<String> lines =
                show().stream().filter(line -> within.matcher(line).lookingAt()).toList();
        if (lines.isEmpty()) {
            requireKnown(key);
        }
        return lines;
    }

    /** The row comes first, in a transaction that a refused change rolls back. */
    private void commit(String action, String detail, Set<String> keys, Runnable change) {
        try {
            database.change(sql -> {
                journal.action(by, action, detail);
                change.run();
            });
        } catch (Misconfiguration wrong) {
            throw keys.stream().anyMatch(wrong.sentence()::contains)
                    ? new Misconfiguration(withoutLine(wrong.sentence()), wrong)
                    : wrong;
        }
    }

    private void requireKnown(String key) {
        if (!key.matches("[\\w-]{1,64}(\\.[\\w-]{1,64}){0,2}")) {
            throw new Misconfiguration(
                    Text.quoted(key) + " is no setting; name one with its section, such as store.name.");
        }
        Optional<String> unknown = objectionTo(key, true).filter(sentence -> sentence.contains(" is not a known key"));
        if (unknown.isPresent()) {
            throw new Misconfiguration(withoutLine(unknown.get())
                    .replace(" Correct or remove it.", "")
                    .replace("; remove it", ""));
        }
    }

    /** Tried on the packed file, so that a fault elsewhere in the shop's own does not answer for this key. */
    private Optional<String> objectionTo(String key, Object value) {
        try {
            Settings.parse(file().edited(DataFiles.packed().text("kiosk.toml"), Map.of(key, value)), "");
            return Optional.empty();
        } catch (Misconfiguration wrong) {
            return Optional.of(wrong.sentence());
        } catch (IllegalArgumentException | IllegalStateException | TomlInvalidTypeException belowAValue) {
            throw new Misconfiguration(
                    Text.quoted(key) + " is no setting; name one with its section, such as store.name.", belowAValue);
        }
    }

    /** A refused value never reached the file, so there is no line to point at. */
    private static String withoutLine(String sentence) {
        return sentence.replaceFirst("^.*? line \\d+: ", "The setting ");
    }

    private static Object literal(String word) {
        if (word.matches("(?i)true|false")) {
            return Boolean.valueOf(word);
        }
        if (word.matches("-?\\d{1,18}")) {
            return Long.valueOf(word);
        }
        if (word.matches("\\[[^\\[\\]]*]")) {
            TomlParseResult toml = Toml.parse("list = " + word);
            return toml.hasErrors() ? word : toml.getArrayOrEmpty("list").toList();
        }
        return word;
    }

    private static String line(String key, Object value) {
        return Text.printable(
                key + " = " + (key.toLowerCase(Locale.ROOT).endsWith("password") ? HIDDEN : written(value)));
    }

    private static String written(Object value) {
        if (value instanceof TomlArray array) {
            return written(array.toList());
        }
        if (value instanceof List<?> list) {
            return list.stream().map(SettingsEditor::written).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof TomlTable table) {
            return table.entrySet().stream()
                    .map(entry -> line(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof String text ? '"' + Toml.tomlEscape(text).toString() + '"' : value.toString();
    }

    private SettingsFile file() {
        return new SettingsFile(home);
    }
}
