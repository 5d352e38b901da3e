package app.carded.cli;

import picocli.CommandLine.Command;

@Command(
        name = "carded",
        description = "An age check for a shop's counter: pass or fail, offline.",
        versionProvider = Commands.Version.class)
final class RootCommand {}
