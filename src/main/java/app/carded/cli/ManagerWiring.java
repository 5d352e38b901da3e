package app.carded.cli;

import app.carded.check.Shop;
import app.carded.journal.Journal;
import app.carded.manage.StartAtLogin;
import app.carded.practice.counter.PracticeStaff;
import app.carded.scanner.Camera;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import app.carded.storage.Home;
import app.carded.ui.Shell;
import app.carded.ui.manager.FileDialog;
import app.carded.ui.manager.Machine;
import app.carded.ui.manager.ManagerDoor;
import app.carded.ui.setup.SetUpScreen;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Joins the manager's screens and the first-run set-up to the window. */
final class ManagerWiring {
    private static final String PRACTICE_MANAGER = "Practice manager";

    private ManagerWiring() {}

    static void attach(Desk desk) {
        desk.lane().onManager(() -> {
            if (desk.practice().isEmpty()) {
                door(desk).open();
            } else {
                openForPractice(desk);
            }
        });
    }

    /** Shows the set-up of an empty home, and runs {@code done} once the home is set up. */
    static void setUp(Shell shell, Home home, Runnable done) {
        shell.show(new SetUpScreen(shell, home, Clock.systemUTC(), FileDialog.over(shell.stage()), done));
    }

    private static ManagerDoor door(Desk desk) {
        Kiosk kiosk = desk.kiosk();
        Machine machine = new Machine(
                shell -> FileDialog.over(shell.stage()),
                () -> cameras(kiosk.shop()),
                StartAtLogin.ofThisUser(),
                desk.shell()::reopen);
        return new ManagerDoor(desk.shell(), kiosk.counter(), kiosk.health(), machine);
    }

    private static void openForPractice(Desk desk) {
        Shell shell = desk.shell();
        Staff staff = desk.kiosk().counter().staff();
        shell.work()
                .run(
                        () -> staff.ableTo(Role.MANAGER).stream()
                                .findFirst()
                                .orElseGet(() -> staff.add(
                                        PRACTICE_MANAGER, Role.MANAGER, PracticeStaff.PIN, Journal.COMMAND_LINE)),
                        manager -> {
                            door(desk).open();
                            shell.tell(shell.words(ManagerDoor.class).get("practice-pin", PracticeStaff.PIN));
                        });
    }

    private static List<String> cameras(Shop shop) {
        try (Camera camera = Camera.attached(() -> shop.settings().scanner())) {
            return camera.names()
                    .completeOnTimeout(List.of(), 5, TimeUnit.SECONDS)
                    .exceptionally(noDriver -> List.of())
                    .join();
        }
    }
}
