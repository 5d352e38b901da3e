package app.carded.cli;

import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.schema.Encoding;
import app.carded.schema.Schemas;
import app.carded.storage.DataFiles;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carded schema}. It reads only {@code kiosk-config}, so it needs no home that is set up. */
@Command(
        name = "schema",
        description = "Shows schemas, and encodes and decodes values.",
        subcommands = {
            SchemaCommand.ListAll.class,
            SchemaCommand.Show.class,
            SchemaCommand.Encode.class,
            SchemaCommand.Decode.class
        })
final class SchemaCommand {
    private SchemaCommand() {}

    /** What the subcommands share. */
    abstract static class Subcommand implements Callable<Integer> {
        @Mixin
        private HomeOption home;

        @Spec
        private CommandSpec spec;

        abstract Stream<String> lines(Schemas schemas);

        @Override
        public Integer call() {
            lines(Schemas.load(DataFiles.read(home.home(), List.of(Schemas.FOLDER))))
                    .forEach(spec.commandLine().getOut()::println);
            return Main.DONE;
        }
    }

    @Command(name = "list", description = "Lists the schemas and the encodings.")
    static final class ListAll extends Subcommand {
        @Override
        Stream<String> lines(Schemas schemas) {
            return columns(Stream.concat(
                    schemas.schemas().stream().map(schema -> List.of("schema", schema.name(), schema.spec())),
                    schemas.encodings().stream()
                            .map(encoding -> List.of("encoding", encoding.name(), encoding.spec()))));
        }
    }

    @Command(name = "show", description = "Prints a schema's attributes, with every reference resolved.")
    static final class Show extends Subcommand {
        @Parameters(paramLabel = "NAME", description = "A schema, such as birth_certificate.")
        private String name;

        @Override
        Stream<String> lines(Schemas schemas) {
            return columns(Stream.concat(
                    Stream.of(List.of("ATTRIBUTE", "ELEMENT", "SUBJECT", "ENCODING")),
                    schemas.schema(name, SchemaCommand::unknown).attributes().stream()
                            .map(attribute -> List.of(
                                    attribute.name(),
                                    attribute.element(),
                                    attribute.subject().isEmpty() ? "-" : String.join(".", attribute.subject()),
                                    attribute.prove().equals(attribute.reveal())
                                            ? names(attribute.prove())
                                            : "prove %s; reveal %s"
                                                    .formatted(names(attribute.prove()), names(attribute.reveal()))))));
        }

        private static String names(List<Encoding> encodings) {
            return encodings.isEmpty()
                    ? "-"
                    : encodings.stream().map(Encoding::name).collect(Collectors.joining(", "));
        }
    }

    @Command(name = "encode", description = "Prints a value in an encoding.")
    static final class Encode extends Subcommand {
        @Parameters(index = "0", paramLabel = "ENCODING", description = "An encoding, such as since_1870.")
        private String encoding;

        @Parameters(index = "1", paramLabel = "VALUE", description = "The value. A date is written as 1990-12-31.")
        private String value;

        @Override
        Stream<String> lines(Schemas schemas) {
            // Java puts this character in place of bytes that the locale cannot read, which would change a digest.
            if (value.indexOf('\uFFFD') >= 0) {
                throw new Refusal(
                        "The value did not arrive as Unicode; run the command in a UTF-8 locale, such as LANG=C.UTF-8.");
            }
            return Stream.of(schemas.encoding(encoding, SchemaCommand::unknown).encode(value));
        }
    }

    @Command(name = "decode", description = "Prints the value that an encoded one stands for.")
    static final class Decode extends Subcommand {
        @Parameters(index = "0", paramLabel = "ENCODING", description = "An encoding that can be reversed.")
        private String encoding;

        @Parameters(index = "1", paramLabel = "VALUE", description = "The encoded value.")
        private String value;

        @Override
        Stream<String> lines(Schemas schemas) {
            return Stream.of(schemas.encoding(encoding, SchemaCommand::unknown).decode(value));
        }
    }

    private static Refusal unknown(String problem) {
        return new Misconfiguration("In kiosk-config %s (`carded schema list` has them all).".formatted(problem));
    }

    private static Stream<String> columns(Stream<List<String>> cells) {
        List<List<String>> rows = cells.toList();
        String format = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + (width + 2) + "s")
                .collect(Collectors.joining());
        return rows.stream().map(row -> format.formatted(row.toArray()).stripTrailing());
    }
}
