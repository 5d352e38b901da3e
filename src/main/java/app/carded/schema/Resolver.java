package app.carded.schema;

import app.carded.input.Text;
import app.carded.schema.Schema.Attribute;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands schemas into their attributes: inherited names, nesting, {@code flatten} and {@code subject}. */
final class Resolver {
    static final int MAX_DEPTH = 16;
    static final int MAX_ATTRIBUTES = 1000;

    /** A schema's attributes by the member that they belong to. A member is a name, with its subject if it has one. */
    private record Members(Map<List<String>, List<Attribute>> byName, int depth) {}

    private final Names<Written> schemas;
    private final Names<String> elements;
    private final Names<Encoding> encodings;
    private final Map<Written, Members> resolved = new HashMap<>();
    private final Set<Written> open = new LinkedHashSet<>();

    Resolver(Names<Written> schemas, Names<String> elements, Names<Encoding> encodings) {
        this.schemas = schemas;
        this.elements = elements;
        this.encodings = encodings;
    }

    Schema resolve(Written schema) {
        return new Schema(
                nameOf(schema),
                schema.get("spec").map(Written::text).orElse(""),
                attributes(membersOf(schema).byName()));
    }

    private Members membersOf(Written schema) {
        Members known = resolved.get(schema);
        if (known != null) {
            return known;
        }
        open.add(schema);
        Map<List<String>, List<Attribute>> members = new LinkedHashMap<>();
        Set<List<String>> paths = new HashSet<>();
        int depth = 0;
        for (Written item : schema.need("items").items()) {
            Members brought = item.get("schema").isPresent() ? nested(item) : element(item);
            depth = Math.max(depth, brought.depth());
            List<String> subject =
                    item.get("subject").map(Resolver::segment).stream().toList();
            brought.byName().forEach((name, attributes) -> {
                List<String> member = join(subject, name);
                List<Attribute> placed = attributes.stream()
                        .map(each -> under(subject, subject, each))
                        .toList();
                if (members.put(member, placed) != null || !placed.stream().allMatch(each -> paths.add(each.path()))) {
                    throw item.wrong("repeats the name %s; give it another name or a subject"
                            .formatted(Text.quoted(String.join(".", member))));
                }
            });
            if (paths.size() > MAX_ATTRIBUTES) {
                throw item.wrong("takes the schema past %d attributes; make it smaller".formatted(MAX_ATTRIBUTES));
            }
        }
        open.remove(schema);
        Members result = new Members(members, depth + 1);
        resolved.put(schema, result);
        return result;
    }

    private Members nested(Written item) {
        Written reference =
                item.withKeys("schema", "name", "subject", "flatten").need("schema");
        Written schema = schemas.get(reference);
        if (open.contains(schema)) {
            throw reference.wrong("closes the cycle %s > %s; remove one of these references"
                    .formatted(
                            open.stream()
                                    .dropWhile(each -> !each.equals(schema))
                                    .map(Resolver::nameOf)
                                    .collect(Collectors.joining(" > ")),
                            nameOf(schema)));
        }
        if (open.size() >= MAX_DEPTH || membersOf(schema).depth() >= MAX_DEPTH) {
            throw reference.wrong("nests schemas more than %d deep; use fewer levels".formatted(MAX_DEPTH));
        }
        Members inner = membersOf(schema);
        if (item.get("flatten").map(Written::flag).orElse(false)) {
            return inner;
        }
        List<String> name = List.of(item.get("name").map(Resolver::segment).orElseGet(() -> nameOf(schema)));
        return new Members(
                Map.of(
                        name,
                        attributes(inner.byName()).stream()
                                .map(each -> under(name, List.of(), each))
                                .toList()),
                inner.depth());
    }

    private Members element(Written item) {
        item.withKeys("element", "schema_element", "name", "subject", "encoding");
        List<Written> references = Stream.of("element", "schema_element")
                .flatMap(key -> item.get(key).stream())
                .toList();
        if (references.size() != 1) {
            throw item.wrong("must name one element or one schema");
        }
        String element = elements.get(references.get(0));
        List<String> name = List.of(item.get("name").map(Resolver::segment).orElse(element));
        Attribute attribute =
                new Attribute(name, List.of(), element, encodingsTo("prove", item), encodingsTo("reveal", item));
        return new Members(Map.of(name, List.of(attribute)), 0);
    }

    /** One encoding or a list serves both uses; an object gives each use its own. */
    private List<Encoding> encodingsTo(String use, Written item) {
        return item.get("encoding").stream()
                .map(written ->
                        written.isObject() ? written.withKeys("prove", "reveal").need(use) : written)
                .flatMap(written -> written.isList() ? written.items().stream() : Stream.of(written))
                .map(encodings::get)
                .toList();
    }

    private static Attribute under(List<String> names, List<String> subject, Attribute attribute) {
        return new Attribute(
                join(names, attribute.path()),
                join(subject, attribute.subject()),
                attribute.element(),
                attribute.prove(),
                attribute.reveal());
    }

    private static List<Attribute> attributes(Map<List<String>, List<Attribute>> members) {
        return members.values().stream().flatMap(List::stream).toList();
    }

    private static String nameOf(Written schema) {
        return segment(schema.need("name"));
    }

    private static String segment(Written name) {
        if (name.text().contains(".")) {
            throw name.wrong("has a dot, which parts nested names; leave it out");
        }
        return name.text();
    }

    private static List<String> join(List<String> outer, List<String> inner) {
        return Stream.concat(outer.stream(), inner.stream()).toList();
    }
}
