package app.carded.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a TOML file that a manager may edit. Keys match in any letter case, every error names the file and the
 * line, and a key that no reader asked for is reported with the nearest one that was.
 */
public final class Table {
    public static final int MAX_BYTES = 256 * InputFile.KIB;
    public static final int MAX_DEPTH = 16;

    private final String file;
    private final String path;
    private final int line;
    private final TomlTable table;
    private final Set<String> asked = new LinkedHashSet<>();
    private final List<Table> children = new ArrayList<>();

    private Table(String file, String path, int line, TomlTable table) {
        this.file = file;
        this.path = path;
        this.line = line;
        this.table = table;
    }

    /** Reads a whole file with {@code reader}, then refuses any key that it left unread. */
    public static <T> T read(String text, String file, Function<Table, T> reader) {
        Table root = new Table(file, "", 1, parse(text, file));
        T result = reader.apply(root);
        root.refuseUnread();
        return result;
    }

    /** The document itself, for editing it with its comments kept. */
    public static TomlParseResult parse(String text, String file) {
        TomlParseResult toml = Toml.parse(text, TomlParseOptions.defaults().withMaxNestingDepth(MAX_DEPTH));
        if (toml.hasErrors()) {
            TomlParseError first = toml.errors().get(0);
            throw new Misconfiguration("%s line %d: %s; correct that line, with text in straight quotes."
                    .formatted(file, first.position().line(), Text.printable(String.valueOf(first.getMessage()))));
        }
        return toml;
    }

    /** The keys as written, for tables whose keys are names that the author chose. */
    public List<String> keys() {
        return List.copyOf(table.keySet());
    }

    public Optional<String> string(String key) {
        return value(key, String.class, "text in quotes").map(String::strip);
    }

    /** Text that {@code parser} turns into a value. The message of whatever it throws becomes the remedy. */
    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        return string(key).map(text -> parse(key, text, parser));
    }

    /** One constant of an enum, written in any letter case with hyphens or underscores. */
    public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        return parsed(key, text -> constant(text, type));
    }

    public static <E extends Enum<E>> E constant(String text, Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(constant -> constant.name().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("use one of "
                        + all.stream()
                                .map(each ->
                                        each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                                .collect(Collectors.joining(", "))));
    }

    public Optional<Integer> integer(String key, int least, int most) {
        String expected = "a whole number from %d to %d".formatted(least, most);
        return value(key, Long.class, expected).map(number -> {
            if (number < least || number > most) {
                throw wrong(key, "must be " + expected);
            }
            return number.intValue();
        });
    }

    public Optional<Boolean> flag(String key) {
        return value(key, Boolean.class, "true or false");
    }

    public Optional<LocalDate> date(String key) {
        return value(key, LocalDate.class, "a date such as 2027-01-31, without quotes");
    }

    public Optional<List<String>> strings(String key) {
        return strings(key, Function.identity());
    }

    public <T> Optional<List<T>> strings(String key, Function<String, T> parser) {
        String expected = "a list of text, such as [\"one\", \"two\"]";
        return value(key, TomlArray.class, expected)
                .map(array -> array.toList().stream()
                        .map(item -> {
                            if (item instanceof String text) {
                                return parse(key, text.strip(), parser);
                            }
                            throw wrong(key, "must be " + expected);
                        })
                        .toList());
    }

    /** A nested table, which is empty where the file has none. */
    public Table table(String key) {
        return child(
                key, lineOf(key), value(key, TomlTable.class, "a [section]").orElseGet(() -> Toml.parse("")));
    }

    public List<Table> tables(String key) {
        String expected = "written as [[%s%s]] sections".formatted(path, key);
        List<Table> tables = new ArrayList<>();
        value(key, TomlArray.class, expected).ifPresent(array -> {
            for (int i = 0; i < array.size(); i++) {
                if (!(array.get(i) instanceof TomlTable item)) {
                    throw wrong(key, "must be " + expected);
                }
                tables.add(child(key, array.inputPositionOf(i).line(), item));
            }
        });
        return tables;
    }

    /** An error at the key's line, such as {@code wrong("age", "must be positive")}. */
    public Misconfiguration wrong(String key, String problem) {
        return new Misconfiguration(
                "%s line %d: %s %s.".formatted(file, lineOf(key), Text.printable(path + key), problem));
    }

    /** The error for a required key that is absent. It points at a near miss where the table has one. */
    public Misconfiguration missing(String key) {
        return Text.nearest(key, unread())
                .filter(written -> Text.isNearMiss(written, key))
                .map(written -> unknown(written, key))
                .orElseGet(() -> wrong(key, "is missing; add it"));
    }

    private Misconfiguration unknown(String written, String meant) {
        return wrong(written, "is not a known key; did you mean " + path + meant + "? Correct or remove it");
    }

    private List<String> unread() {
        return keys().stream()
                .filter(key -> !asked.contains(key.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private void refuseUnread() {
        for (String key : unread()) {
            throw Text.nearest(key, asked)
                    .map(meant -> unknown(key, meant))
                    .orElseGet(() -> wrong(key, "is not a known key; remove it"));
        }
        children.forEach(Table::refuseUnread);
    }

    private <T> T parse(String key, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw wrong(
                    key,
                    "cannot be %s: %s".formatted(Text.quoted(text), Text.printable(String.valueOf(e.getMessage()))));
        }
    }

    private Table child(String key, int at, TomlTable content) {
        Table child = new Table(file, path + key + ".", at, content);
        children.add(child);
        return child;
    }

    private <T> Optional<T> value(String key, Class<T> type, String expected) {
        asked.add(key.toLowerCase(Locale.ROOT));
        List<String> spellings = spellingsOf(key);
        if (spellings.size() > 1) {
            throw wrong(spellings.get(1), "is written twice; keep one");
        }
        return spellings.stream()
                .findFirst()
                .map(written -> table.get(List.of(written)))
                .map(value -> {
                    if (!type.isInstance(value)) {
                        throw wrong(key, "must be " + expected);
                    }
                    return type.cast(value);
                });
    }

    private List<String> spellingsOf(String key) {
        return table.keySet().stream().filter(key::equalsIgnoreCase).toList();
    }

    private int lineOf(String key) {
        return spellingsOf(key).stream()
                .reduce((first, last) -> last)
                .map(written -> table.inputPositionOf(List.of(written)))
                .map(TomlPosition::line)
                .orElse(line);
    }
}
