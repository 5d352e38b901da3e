package app.carded.testing;

import app.carded.check.Clocks;
import app.carded.check.Shop;
import app.carded.cli.Kiosk;
import app.carded.journal.Entry;
import app.carded.manage.SetUp;
import app.carded.settings.SettingsFile;
import app.carded.storage.Home;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The real kiosk in this process, on a new home and free loopback ports. */
public record TestKiosk(Home home, Kiosk kiosk, Client client) implements AutoCloseable {

    public static TestKiosk start(Path folder, String preset) {
        return start(newHome(folder, preset), Clocks.of(Clock.systemUTC()));
    }

    public static TestKiosk start(Path folder, String preset, Clock clock) {
        return start(newHome(folder, preset), Clocks.of(clock));
    }

    public static TestKiosk start(Home home, Clocks clocks) {
        Kiosk kiosk = Kiosk.open(home, clocks);
        kiosk.start();
        return new TestKiosk(home, kiosk, new Client(home));
    }

    public static Home newHome(Path folder, String preset) {
        Home home = new Home(folder);
        SetUp.of("Corner Shop", preset, "localhost", Ports.free(), Ports.free()).create(home);
        return home;
    }

    public Shop shop() {
        return kiosk.shop();
    }

    public void set(String key, Object value) {
        new SettingsFile(home).set(Map.of(key, value));
    }

    /** The checks in the journal, oldest first. */
    public List<Entry> journal() {
        List<Entry> entries = new ArrayList<>();
        shop().journal().forEach(Entry.Kind.CHECK, row -> entries.add(row.entry()));
        return entries;
    }

    /** The reason code with which a check ended. */
    public String reason(Client.Opened check) {
        return journal().stream()
                .filter(entry -> entry.check().equals(check.id()))
                .findFirst()
                .orElseThrow()
                .reason();
    }

    @Override
    public void close() {
        kiosk.close();
    }
}
