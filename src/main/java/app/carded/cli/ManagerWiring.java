package app.carded.cli;

import app.carded.storage.Home;
import app.carded.ui.Shell;
import app.carded.ui.manager.FileDialog;
import app.carded.ui.setup.SetUpScreen;
import java.time.Clock;

/** Joins the manager's screens and the first-run set-up to the window. */
final class ManagerWiring {
    private ManagerWiring() {}

    static void attach(Desk desk) {}

    /** Shows the set-up of an empty home, and runs {@code done} once the home is set up. */
    static void setUp(Shell shell, Home home, Runnable done) {
        shell.show(new SetUpScreen(shell, home, Clock.systemUTC(), FileDialog.over(shell.stage()), done));
    }
}
