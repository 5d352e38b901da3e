package app.carded.manage;

import app.carded.age.Rules;
import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.Map;

/**
 * A new home with its first manager, as the window sets it up.
 *
 * @param choices further settings, by their dotted keys
 */
public record FirstRun(SetUp setUp, Map<String, ?> choices, String manager, String pin) {
    /** Where it refuses, the home still counts as empty, so that the answers can be put right. */
    public void create(Home home, Clock clock) {
        setUp.create(home);
        try (Shop shop = Shop.open(home, clock)) {
            shop.database().change(sql -> {
                String name = new Staff(shop.database(), shop.journal(), clock)
                        .add(manager, Role.MANAGER, pin, manager.strip())
                        .name();
                Rules rules = shop.rulebook().rules();
                shop.journal().action(name, "preset-confirmed", rules.preset() + ": " + rules.source());
                SettingsEditor.of(shop, name).set(choices);
            });
        } catch (Refusal refusal) {
            try {
                Files.delete(home.settings());
            } catch (IOException stuck) {
                refusal.addSuppressed(stuck);
            }
            throw refusal;
        }
    }

    @Override
    public String toString() {
        return "FirstRun" + setUp;
    }
}
