package app.carded.manage;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Whether the desktop opens the kiosk when this user logs in, by an XDG autostart entry.
 *
 * @param launcher the installed program; empty outside the Linux package
 */
public record StartAtLogin(Path entry, Optional<Path> launcher) {
    private static final String ENTRY = """
            [Desktop Entry]
            Type=Application
            Name=Carded
            Icon=carded
            Exec=%s --home %s
            """;

    public static StartAtLogin ofThisUser() {
        Path config = variable("XDG_CONFIG_HOME")
                .orElse(variable("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".config"));
        return new StartAtLogin(
                config.resolve("autostart/carded.desktop"),
                Optional.ofNullable(System.getProperty("carded.launcher")).map(Path::of));
    }

    public boolean isAvailable() {
        return launcher.isPresent();
    }

    public boolean isOn() {
        return Files.exists(entry);
    }

    public void turnOn(Home home) {
        Path program = launcher.orElseThrow(
                () -> new Refusal(
                        "Only the installed Linux package can start at login; install it, or use the system's own list of login programs."));
        home.write(entry, ENTRY.formatted(argument(program), argument(home.root())));
    }

    public void turnOff() {
        try {
            Files.deleteIfExists(entry);
        } catch (IOException e) {
            throw new Refusal(InputFile.nameOf(entry) + " cannot be deleted; check its folder's permissions.", e);
        }
    }

    /** Quoted for the Exec key, and then escaped again as every value of a desktop entry is. */
    private static String argument(Path path) {
        String text = path.toAbsolutePath().toString();
        if (!text.equals(Text.printable(text))) {
            throw new Refusal(InputFile.nameOf(path) + " has a control character in its name; rename it.");
        }
        return '"'
                + text.replaceAll("[\"`$\\\\]", "\\\\$0").replace("\\", "\\\\").replace("%", "%%")
                + '"';
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
