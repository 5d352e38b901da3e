package app.carded.schema;

import app.carded.input.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Things of one kind by name, in any letter case, with or without the language's angle brackets. */
final class Names<T> {
    private final String kind;
    private final Map<String, T> things = new TreeMap<>();
    private final Map<String, String> places = new HashMap<>();

    Names(String kind) {
        this.kind = kind;
    }

    void builtIn(String name, T thing) {
        things.put(key(name), thing);
    }

    void define(String name, T thing, Written where) {
        if (things.putIfAbsent(key(name), thing) != null) {
            throw where.wrong("defines the %s %s, and so does %s; rename one"
                    .formatted(kind, Text.quoted(name), places.getOrDefault(key(name), "Carded itself")));
        }
        places.put(key(name), where.place());
    }

    /** Looks a name up. {@code unknown} gets the rest of a sentence about a name that is not defined. */
    T get(String name, Function<String, ? extends RuntimeException> unknown) {
        T thing = things.get(key(name));
        if (thing == null) {
            throw unknown.apply("there is no %s %s; %s"
                    .formatted(
                            kind,
                            Text.quoted(name),
                            Text.nearest(key(name), things.keySet())
                                    .map(nearest -> "define it, or use another, such as " + Text.printable(nearest))
                                    .orElse("define it")));
        }
        return thing;
    }

    T get(Written reference) {
        return get(reference.text(), problem -> reference.wrong("is wrong: " + problem));
    }

    List<T> all() {
        return List.copyOf(things.values());
    }

    private static String key(String name) {
        String bare = name.startsWith("<") && name.endsWith(">") ? name.substring(1, name.length() - 1) : name;
        return bare.strip().toLowerCase(Locale.ROOT).replace('–', '-');
    }
}
