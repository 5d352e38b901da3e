package app.carded.ui.lane;

import app.carded.age.Category;
import app.carded.age.Rules;
import app.carded.check.Health;
import app.carded.check.Obstacle;
import app.carded.check.Rulebook;
import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.settings.Settings;
import app.carded.settings.StoreSettings;
import app.carded.settings.WindowSettings;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.image.Image;

/**
 * What the window knows of the shop at one moment. Two are equal when nothing on the idle screen would differ.
 *
 * @param offSale the ids of the categories that are outside their hours
 * @param warnings sentences for the manager
 */
record Overview(
        StoreSettings store,
        WindowSettings window,
        String firstWallet,
        Rules rules,
        LocalDate today,
        Set<String> offSale,
        List<Obstacle> obstacles,
        List<String> warnings,
        Optional<Image> logo) {

    /** Reads files and the database. */
    static Overview of(Shop shop, Health health, Logo logo) {
        return of(shop, health, logo, health.warnings());
    }

    /** For the first frame. The warnings need the certificates, which take a quarter of a second to load. */
    static Overview beforeWarnings(Shop shop, Health health, Logo logo) {
        return of(shop, health, logo, List.of());
    }

    private static Overview of(Shop shop, Health health, Logo logo, List<String> known) {
        Rulebook rulebook = shop.rulebook();
        Settings settings = rulebook.settings();
        Rules rules = rulebook.rules();
        Instant now = shop.clock().instant();
        List<String> warnings = new ArrayList<>(known);
        Optional<Image> image = settings.store().logo().flatMap(path -> logo.read(path, warnings::add));
        return new Overview(
                settings.store(),
                settings.window(),
                settings.wallets().first(),
                rules,
                rules.today(now),
                rules.categories().stream()
                        .filter(category -> !rules.isOnSale(category, now))
                        .map(Category::id)
                        .collect(Collectors.toSet()),
                health.obstacles(),
                warnings,
                image);
    }

    /** What is known when the shop could not be read: the same, and why not. */
    Overview unreadable(Refusal why) {
        return new Overview(
                store, window, firstWallet, rules, today, offSale, obstacles, List.of(why.sentence()), logo);
    }

    /** False where not even the cashier's own check could be recorded. */
    boolean canRecord() {
        return Set.of(Obstacle.LISTENER_DOWN, Obstacle.NOBODY_TRUSTED).containsAll(obstacles);
    }
}
