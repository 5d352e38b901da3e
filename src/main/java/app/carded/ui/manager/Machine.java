package app.carded.ui.manager;

import app.carded.manage.StartAtLogin;
import app.carded.ui.Shell;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What the manager's screens ask of this computer, and what a test answers in its place.
 *
 * @param cameras their names; it may block
 * @param reopen stops the kiosk, shows what it is given in a new window, and starts the kiosk again
 */
public record Machine(
        Function<Shell, FileDialog> files,
        Supplier<List<String>> cameras,
        StartAtLogin startAtLogin,
        Consumer<BiConsumer<Shell, Runnable>> reopen) {}
