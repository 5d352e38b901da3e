package app.carded.schema;

import app.carded.input.Table;
import app.carded.input.Text;
import app.carded.storage.DataFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every type of credential that the kiosk knows. */
public final class Definitions {
    private static final String FOLDER = "credentials";

    /** The folders of {@code kiosk-config} that {@link #load} reads. */
    public static final List<String> FOLDERS = List.of(FOLDER, Schemas.FOLDER);

    private final List<CredentialDefinition> all;

    private Definitions(List<CredentialDefinition> all) {
        this.all = all;
    }

    /** Reads and checks every file. A fault is a {@code Misconfiguration} that names the file and the line. */
    public static Definitions load(DataFiles files) {
        Schemas schemas = Schemas.load(files);
        List<CredentialDefinition> all = new ArrayList<>();
        Map<String, String> fileOfType = new HashMap<>();
        // The shop's own come last, so that a clash is reported in the file that the manager can change.
        for (String name : files.names(FOLDER).stream()
                .sorted(Comparator.comparing(files.own()::containsKey))
                .toList()) {
            String shown = DataFiles.shown(name);
            all.addAll(Table.read(files.text(name), shown, toml -> {
                List<CredentialDefinition> read = new DefinitionFile(toml, schemas).definitions();
                for (CredentialDefinition definition : read) {
                    String other = fileOfType.put(definition.format() + " " + definition.type(), shown);
                    if (other != null) {
                        throw toml.wrong(
                                "type",
                                "defines %s, and so does %s; to replace that file, give yours its name"
                                        .formatted(Text.quoted(definition.type()), other));
                    }
                }
                return read;
            }));
        }
        return new Definitions(List.copyOf(all));
    }

    public List<CredentialDefinition> all() {
        return all;
    }

    public Optional<CredentialDefinition> find(Format format, String type) {
        for (CredentialDefinition definition : all) {
            if (definition.format() == format && definition.type().equals(type)) {
                return Optional.of(definition);
            }
        }
        return Optional.empty();
    }
}
