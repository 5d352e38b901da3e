package app.carded.schema;

import app.carded.input.Table;
import app.carded.storage.DataFiles;
import java.util.List;
import java.util.Optional;

/** Every type of credential that the kiosk knows. */
public final class Definitions {
    private static final String FOLDER = "credentials";

    /** The folders of {@code kiosk-config} that {@link #load} reads. */
    public static final List<String> FOLDERS = List.of(FOLDER, "schemas");

    private final List<CredentialDefinition> all;

    private Definitions(List<CredentialDefinition> all) {
        this.all = all;
    }

    public static Definitions load(DataFiles files) {
        return new Definitions(files.names(FOLDER).stream()
                .flatMap(
                        name -> Table.read(
                                files.text(name), DataFiles.shown(name), toml -> new DefinitionFile(toml).definitions())
                                .stream())
                .toList());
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
