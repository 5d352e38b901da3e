package app.carded.settings;

import app.carded.input.Table;
import java.time.Duration;

/**
 * {@code [window]}: how the kiosk looks and sounds.
 *
 * @param kioskMode whether it fills the screen until a manager leaves
 * @param customerScreen whether a second monitor, where there is one, faces the customer
 * @param verdictTime how long a verdict stays before it clears
 */
public record WindowSettings(
        boolean kioskMode, boolean customerScreen, boolean largeText, boolean sound, Duration verdictTime) {

    static WindowSettings read(Table table) {
        return new WindowSettings(
                table.flag("kiosk_mode").orElse(false),
                table.flag("customer_screen").orElse(false),
                table.flag("large_text").orElse(false),
                table.flag("sound").orElse(true),
                Duration.ofSeconds(table.integer("verdict_seconds", 2, 30).orElse(6)));
    }
}
