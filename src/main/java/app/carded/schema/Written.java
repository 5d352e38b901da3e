package app.carded.schema;

import app.carded.input.Misconfiguration;
import app.carded.input.Table;
import app.carded.input.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A value in a schema file, which knows its place. The files are JSON, or the looser notation of the language's own
 * text: bare keys, trailing commas, comments and {@code <references>}.
 */
final class Written {
    private static final Pattern STRING_OR_REFERENCE =
            Pattern.compile("\"[^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+)*+\"|<([^<>\"\\\\\\n]*+)>");
    private static final JsonFactory LOOSE = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Table.MAX_DEPTH)
                    .build())
            .build();

    private final String file;
    private final int line;
    private final String path;
    private final JsonToken kind;
    private final String text;
    private final Map<String, Written> members = new LinkedHashMap<>();
    private final List<Written> items = new ArrayList<>();

    private Written(JsonParser parser, String file, String path) {
        this.file = file;
        this.path = path;
        line = parser.currentTokenLocation().getLineNr();
        kind = parser.currentToken();
        text = parser.getString().strip();
        while (isList() && parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(new Written(parser, file, path + "[" + items.size() + "]"));
        }
        while (isObject() && parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName().strip().toLowerCase(Locale.ROOT);
            parser.nextToken();
            Written member = new Written(parser, file, path.isEmpty() ? key : path + "." + key);
            if (members.put(key, member) != null) {
                throw member.wrong("is written twice; keep one");
            }
        }
    }

    /** The values at the top of a file, which may follow one another as they do in the text. */
    static List<Written> parse(String text, String file) {
        String json = STRING_OR_REFERENCE.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : "\"$1\"");
        List<Written> values = new ArrayList<>();
        try (JsonParser parser = LOOSE.createParser(ObjectReadContext.empty(), json)) {
            while (parser.nextToken() != null) {
                values.add(new Written(parser, file, ""));
            }
        } catch (StreamConstraintsException e) {
            throw new Misconfiguration(
                    "%s nests deeper than %d levels or has an overlong value; simplify it."
                            .formatted(file, Table.MAX_DEPTH),
                    e);
        } catch (JacksonException e) {
            throw new Misconfiguration(
                    "%s line %d is not valid JSON; look for a missing comma, bracket or straight quote."
                            .formatted(
                                    file,
                                    e.getLocation() == null
                                            ? 1
                                            : e.getLocation().getLineNr()),
                    e);
        }
        if (values.isEmpty()) {
            throw new Misconfiguration(file + " line 1: the file is empty; write a schema in it, or remove it.");
        }
        return values;
    }

    boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    boolean isList() {
        return kind == JsonToken.START_ARRAY;
    }

    String text() {
        if ((kind != JsonToken.VALUE_STRING && kind != JsonToken.VALUE_NUMBER_INT) || text.isEmpty()) {
            throw wrong("must be text in quotes");
        }
        return Text.printable(text);
    }

    boolean flag() {
        if (!kind.isBoolean()) {
            throw wrong("must be true or false");
        }
        return kind == JsonToken.VALUE_TRUE;
    }

    List<Written> items() {
        if (!isList() || items.isEmpty()) {
            throw wrong("must be a [list] with something in it");
        }
        return items;
    }

    /** By key in lower case. */
    Map<String, Written> members() {
        if (!isObject()) {
            throw wrong("must be an {object}");
        }
        return members;
    }

    Optional<Written> get(String key) {
        return Optional.ofNullable(members().get(key));
    }

    Written need(String key) {
        return get(key).orElseThrow(() -> wrong("has no " + key + "; add it"));
    }

    /** Refuses any other key, since a misspelt one would be ignored in silence. */
    Written withKeys(String... known) {
        members().forEach((key, value) -> {
            if (!List.of(known).contains(key)) {
                throw value.wrong("is not a known key; use " + String.join(", ", known));
            }
        });
        return this;
    }

    String place() {
        return file + " line " + line;
    }

    Misconfiguration wrong(String problem) {
        return new Misconfiguration(
                "%s: %s %s.".formatted(place(), path.isEmpty() ? "this entry" : Text.printable(path), problem));
    }
}
