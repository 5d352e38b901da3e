package app.carded.schema;

import app.carded.age.AgeProof;
import app.carded.crypto.Algorithm;
import app.carded.input.Refusal;
import app.carded.input.Table;
import app.carded.input.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads one file of {@code kiosk-config/credentials}. */
final class DefinitionFile {
    /** The thresholds that nearly every issuer carries, which a wallet without the exact one may offer instead. */
    private static final List<Integer> USUAL_THRESHOLDS = List.of(18, 21);

    private final Table toml;
    private final Schemas schemas;
    private final Format format;
    private final List<String> under;
    private final String holder;
    private final List<Claim> claims = new ArrayList<>();

    DefinitionFile(Table toml, Schemas schemas) {
        this.toml = toml;
        this.schemas = schemas;
        format = toml.choice("format", Format.class).orElseThrow(() -> toml.missing("format"));
        under = toml.strings("under").orElse(List.of());
        holder = toml.string("holder").orElse("");
    }

    /** One for the type, and one for each of its other names. */
    List<CredentialDefinition> definitions() {
        String type = toml.parsed("type", DefinitionFile::type).orElseThrow(() -> toml.missing("type"));
        List<String> otherTypes =
                toml.strings("other_types", DefinitionFile::type).orElse(List.of());
        Set<Algorithm> algorithms = algorithms();
        boolean wholeIdentity = toml.flag("whole_identity").orElse(false);
        Optional<Integer> impliedAge = toml.integer("implies_over", 1, AgeProof.OLDEST);
        List<List<String>> required = toml.strings("required", this::path).orElse(List.of());
        toml.string("schema").ifPresent(name -> readSchema(schemas.schema(name, wrong(toml, "schema"))));
        toml.tables("claims").forEach(this::readClaim);
        if (impliedAge.isEmpty()
                && claims.stream().noneMatch(claim -> claim.element().statesAge())) {
            throw toml.wrong(
                    holder.isEmpty() ? "claims" : "holder",
                    "leaves the holder's age unsaid; add a birthdate, age_over or age_statement claim, and where claims"
                            + " have subjects, set holder to one of them");
        }
        return Stream.concat(Stream.of(type), otherTypes.stream())
                .map(name -> new CredentialDefinition(
                        name, format, algorithms, wholeIdentity, impliedAge, required, List.copyOf(claims)))
                .toList();
    }

    private Set<Algorithm> algorithms() {
        List<Algorithm> named = toml.strings("algorithms", text -> Table.constant(text, Algorithm.class))
                .orElse(List.of(Algorithm.values()));
        if (named.isEmpty()) {
            throw toml.wrong("algorithms", "is empty; name one, or remove the key to accept all that Carded allows");
        }
        return Collections.unmodifiableSet(EnumSet.copyOf(named));
    }

    /** A credential shows each attribute under its name, in the encoding that the schema has for revealing. */
    private void readSchema(Schema schema) {
        for (Schema.Attribute attribute : schema.attributes()) {
            Optional<Element> element = Element.named(attribute.element());
            if (element.isEmpty() || !isHolder(String.join(".", attribute.subject()))) {
                continue;
            }
            if (attribute.reveal().size() > 1) {
                throw toml.wrong(
                        "schema",
                        "reveals %s in several encodings; say which under [[claims]] instead"
                                .formatted(attribute.name()));
            }
            Optional<Encoding> encoding = attribute.reveal().stream().findFirst();
            add(new Claim(element.get(), beneath(attribute.path()), encoding, List.of()), toml, key -> "schema");
        }
    }

    private void readClaim(Table table) {
        String name = table.string("element").orElseThrow(() -> table.missing("element"));
        Optional<Element> element = Element.named(name);
        if (element.isEmpty()) {
            schemas.element(name, wrong(table, "element"));
        }
        List<String> path = table.parsed("path", this::path).orElseThrow(() -> table.missing("path"));
        Optional<Encoding> encoding =
                table.string("encoding").map(text -> schemas.encoding(text, wrong(table, "encoding")));
        List<Integer> thresholds = path.get(path.size() - 1).contains(Claim.ANY_AGE)
                ? USUAL_THRESHOLDS
                : table.integer("threshold", 1, AgeProof.OLDEST).stream().toList();
        if (isHolder(table.string("subject").orElse("")) && element.isPresent()) {
            add(new Claim(element.get(), path, encoding, thresholds), table, key -> key);
        }
    }

    /** Keeps a claim that can be read in one way alone. {@code blame} gives the key that a fault is reported at. */
    private void add(Claim claim, Table table, UnaryOperator<String> blame) {
        Element element = claim.element();
        String name = element.name().toLowerCase(Locale.ROOT);
        if (claim.encoding()
                .filter(encoding -> !element.encodings().contains(encoding.name()))
                .isPresent()) {
            throw table.wrong(
                    blame.apply("encoding"),
                    "gives %s an encoding that it cannot be read from; use %s"
                            .formatted(
                                    name,
                                    element.encodings().isEmpty() ? "none" : String.join(" or ", element.encodings())));
        }
        if (element == Element.AGE_OVER && claim.thresholds().isEmpty()) {
            throw table.wrong(
                    blame.apply("path"),
                    "does not say over which age; give the claim a threshold, or {n} in its last name");
        }
        if (element != Element.AGE_OVER && !claim.thresholds().isEmpty()) {
            throw table.wrong(blame.apply("element"), "takes no threshold and no {n}; remove it, or use age_over");
        }
        if (element != Element.AGE_OVER && claims.stream().anyMatch(other -> other.element() == element)) {
            throw table.wrong(
                    blame.apply("element"),
                    "gives the holder a second %s; say whose it is with a subject".formatted(name));
        }
        if (format == Format.MDOC && claim.path().size() != 2) {
            throw table.wrong(blame.apply("path"), "must be one name in an mdoc, with the namespace as `under`");
        }
        claims.add(claim);
    }

    private boolean isHolder(String subject) {
        return subject.isEmpty() || subject.equalsIgnoreCase(holder);
    }

    private List<String> path(String dotted) {
        List<String> names = List.of(dotted.split("\\.", -1));
        if (names.contains("") || names.size() > Table.MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "write up to %d names with dots between them".formatted(Table.MAX_DEPTH));
        }
        return beneath(names);
    }

    private List<String> beneath(List<String> names) {
        return Stream.concat(under.stream(), names.stream()).toList();
    }

    private static String type(String text) {
        if (text.isEmpty() || text.equals("VerifiableCredential") || !text.equals(Text.printable(text))) {
            throw new IllegalArgumentException("name the credential's own type, doctype or vct");
        }
        return text;
    }

    private static Function<String, Refusal> wrong(Table table, String key) {
        return problem -> table.wrong(key, "is wrong: " + problem);
    }
}
