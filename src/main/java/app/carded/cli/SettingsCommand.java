package app.carded.cli;

import app.carded.journal.Journal;
import app.carded.manage.SettingsEditor;
import app.carded.settings.SettingsFile;
import app.carded.storage.Database;
import app.carded.storage.Home;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "settings",
        description = "Show and change kiosk.toml. Its comments are kept, and each change is journalled.")
final class SettingsCommand {
    private static final String KEY = "A key with its section, such as store.name.";

    @Spec
    private CommandSpec spec;

    @Command(name = "show", description = "Show the keys that the file sets, without passwords, and check the file.")
    int show(
            @Mixin HomeOption home,
            @Parameters(paramLabel = "KEY", arity = "0..1", description = "One key or section.") @Nullable String key) {
        edit(home.home(), editor -> {
            List<String> lines = key == null ? editor.show() : editor.show(key);
            return lines.isEmpty()
                    ? key + " is not set, so it has its default."
                    : String.join(System.lineSeparator(), lines);
        });
        new SettingsFile(home.home()).read();
        return Main.DONE;
    }

    @Command(name = "set", description = "Set one key. Nothing is written unless the whole file is then valid.")
    int set(
            @Mixin HomeOption home,
            @Parameters(index = "0", paramLabel = "KEY", description = KEY) String key,
            @Parameters(
                            index = "1..*",
                            arity = "1..*",
                            paramLabel = "VALUE",
                            description = "Several make a list, and [] an empty one.")
                    List<String> values) {
        return edit(home.home(), editor -> editor.setTyped(key, values));
    }

    @Command(name = "unset", description = "Put a key, or a whole section, back to its default.")
    int unset(@Mixin HomeOption home, @Parameters(paramLabel = "KEY", description = KEY) String key) {
        return edit(
                home.home(),
                editor -> key + (editor.unset(key) ? " has its default again." : " had its default already."));
    }

    private int edit(Home home, Function<SettingsEditor, String> step) {
        SettingsFile.requireSetUp(home);
        try (Database database = Database.open(home)) {
            Journal journal = Journal.open(home, database, Clock.systemUTC());
            spec.commandLine()
                    .getOut()
                    .println(step.apply(new SettingsEditor(home, database, journal, Journal.COMMAND_LINE)));
            return Main.DONE;
        }
    }
}
