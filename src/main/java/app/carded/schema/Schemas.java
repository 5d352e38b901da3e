package app.carded.schema;

import app.carded.input.Refusal;
import app.carded.storage.DataFiles;
import java.util.List;
import java.util.function.Function;

/** The elements, encodings and schemas of {@code kiosk-config/schemas}, all checked as they load. */
public final class Schemas {
    public static final String FOLDER = "schemas";

    private final Names<String> elements = new Names<>("element");
    private final Names<Encoding> encodings = new Names<>("encoding");
    private final Names<Schema> schemas = new Names<>("schema");

    private Schemas() {}

    public static Schemas load(DataFiles files) {
        Schemas loaded = new Schemas();
        ComputedEncodings.ALL.forEach(encoding -> loaded.encodings.builtIn(encoding.name(), encoding));
        Names<Written> written = new Names<>("schema");
        for (String name : files.names(FOLDER)) {
            for (Written entry : Written.parse(files.text(name), DataFiles.shown(name))) {
                if (entry.get("elements").isPresent() || entry.get("encodings").isPresent()) {
                    loaded.defineWords(entry.withKeys("elements", "encodings"));
                } else {
                    Written schemaName = entry.withKeys("name", "spec", "items").need("name");
                    written.define(schemaName.text(), entry, schemaName);
                }
            }
        }
        Resolver resolver = new Resolver(written, loaded.elements, loaded.encodings);
        for (Written entry : written.all()) {
            Schema schema = resolver.resolve(entry);
            loaded.schemas.define(schema.name(), schema, entry);
        }
        return loaded;
    }

    public List<Schema> schemas() {
        return schemas.all();
    }

    public List<Encoding> encodings() {
        return encodings.all();
    }

    /** {@code unknown} makes the error from the end of a sentence, here and below. */
    public Schema schema(String name, Function<String, Refusal> unknown) {
        return schemas.get(name, unknown);
    }

    public Encoding encoding(String name, Function<String, Refusal> unknown) {
        return encodings.get(name, unknown);
    }

    String element(String name, Function<String, Refusal> unknown) {
        return elements.get(name, unknown);
    }

    private void defineWords(Written entry) {
        entry.get("elements")
                .ifPresent(all -> all.members()
                        .forEach((name, element) -> elements.define(name, name, element.withKeys("spec"))));
        entry.get("encodings")
                .ifPresent(all -> all.members()
                        .forEach((name, encoding) -> encodings.define(name, read(name, encoding), encoding)));
    }

    private static Encoding read(String name, Written entry) {
        String spec = entry.get("spec").map(Written::text).orElse("");
        if (entry.get("unit").isPresent()) {
            Measure measure = new Measure(entry.withKeys("spec", "unit").need("unit"));
            return new Encoding(name, spec, measure::encode, measure::decode);
        }
        CodeList codes = new CodeList(entry.withKeys("spec", "codes", "unit").need("codes"));
        return new Encoding(name, spec, codes::encode, codes::decode);
    }
}
