package app.carded.schema;

import app.carded.age.AgeProof;
import app.carded.crypto.Algorithm;
import app.carded.input.Table;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one file of {@code kiosk-config/credentials}. */
final class DefinitionFile {
    private final Table toml;
    private final List<String> under;

    DefinitionFile(Table toml) {
        this.toml = toml;
        this.under = toml.strings("under").orElse(List.of());
    }

    List<CredentialDefinition> definitions() {
        String type = toml.string("type").orElseThrow(() -> toml.missing("type"));
        Format format = toml.choice("format", Format.class).orElseThrow(() -> toml.missing("format"));
        Set<Algorithm> algorithms = Collections.unmodifiableSet(EnumSet.copyOf(
                toml.strings("algorithms", text -> Table.constant(text, Algorithm.class))
                        .orElse(List.of(Algorithm.values()))));
        boolean wholeIdentity = toml.flag("whole_identity").orElse(false);
        Optional<Integer> impliedAge = toml.integer("implies_over", 1, AgeProof.OLDEST);
        List<List<String>> required = toml.strings("required", this::path).orElse(List.of());
        List<Claim> claims = toml.tables("claims").stream().map(this::claim).toList();
        return Stream.concat(Stream.of(type), toml.strings("other_types").orElse(List.of()).stream())
                .map(name ->
                        new CredentialDefinition(name, format, algorithms, wholeIdentity, impliedAge, required, claims))
                .toList();
    }

    private Claim claim(Table table) {
        return new Claim(
                table.string("element").flatMap(Element::named).orElseThrow(() -> table.missing("element")),
                table.parsed("path", this::path).orElseThrow(() -> table.missing("path")),
                Optional.empty(),
                table.integer("threshold", 1, AgeProof.OLDEST).map(List::of).orElse(List.of(18, 21)));
    }

    private List<String> path(String dotted) {
        return Stream.concat(under.stream(), Arrays.stream(dotted.split("\\.", -1)))
                .toList();
    }
}
