package app.carded.settings;

import app.carded.input.Table;
import app.carded.input.Text;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * {@code [store]}: the shop itself.
 *
 * @param timeZone where it differs from the preset's
 * @param logo an image file, by its path from the home
 */
public record StoreSettings(
        String name, String preset, Locale language, Optional<ZoneId> timeZone, Optional<String> logo) {
    public static final List<String> LANGUAGES = List.of("en", "es", "de", "fr");
    public static final int LONGEST_NAME = 80;

    static StoreSettings read(Table table) {
        return new StoreSettings(
                table.parsed("name", StoreSettings::name).orElseThrow(() -> table.missing("name")),
                table.string("preset")
                        .orElseThrow(() -> table.missing("preset"))
                        .toLowerCase(Locale.ROOT),
                table.parsed("language", StoreSettings::language).orElse(Locale.ENGLISH),
                table.parsed("time_zone", Presets::zone),
                table.string("logo").filter(path -> !path.isEmpty()));
    }

    private static String name(String text) {
        if (text.isEmpty() || text.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("use 1 to " + LONGEST_NAME + " characters");
        }
        return Text.printable(text);
    }

    private static Locale language(String text) {
        String code = Locale.forLanguageTag(text.replace('_', '-')).getLanguage();
        if (!LANGUAGES.contains(code)) {
            throw new IllegalArgumentException("use one of " + String.join(", ", LANGUAGES));
        }
        return Locale.forLanguageTag(code);
    }
}
