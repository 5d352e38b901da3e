package app.carded.practice.counter;

import app.carded.counter.Counter;
import app.carded.input.Refusal;
import app.carded.journal.Journal;
import app.carded.practice.ThrowAwayHome;
import app.carded.settings.SettingsFile;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.storage.Home;
import java.util.Map;

/** Gives a practice shop a cashier, and lets its customers take credentials away. */
public final class PracticeStaff {
    public static final String CASHIER = "Practice cashier";
    public static final String PIN = "1234";

    private PracticeStaff() {}

    public static Member install(Counter counter) {
        Home home = counter.shop().home();
        if (!ThrowAwayHome.isOne(home)) {
            throw new Refusal("A real home never gets the practice cashier; run `carded demo`, which makes its own.");
        }
        new SettingsFile(home).set(Map.of("counter.take_away", true));
        return counter.staff().add(CASHIER, Role.CASHIER, PIN, Journal.COMMAND_LINE);
    }
}
