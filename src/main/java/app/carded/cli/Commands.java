package app.carded.cli;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The tree of commands. */
final class Commands {
    private Commands() {}

    static CommandLine tree(String... args) {
        return new CommandLine(CommandSpec.create().name("carded").mixinStandardHelpOptions(true));
    }
}
