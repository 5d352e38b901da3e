package app.carded.settings;

import app.carded.input.Table;
import java.util.List;
import java.util.Locale;

/**
 * {@code [till]}: the API for tills on this machine.
 *
 * @param corsOrigins the web origins of browser tills that may call it
 */
public record TillSettings(int port, List<String> corsOrigins) {
    static TillSettings read(Table table) {
        return new TillSettings(
                table.integer("port", 1, 65_535).orElse(8444),
                table.strings("cors_origins", TillSettings::origin).orElse(List.of()));
    }

    private static String origin(String text) {
        String origin = text.toLowerCase(Locale.ROOT).replaceAll("/$", "");
        if (!origin.matches("https?://[a-z0-9.\\[\\]:-]+")) {
            throw new IllegalArgumentException(
                    "write each origin as https://till.example, with no path and no wildcard");
        }
        return origin.replaceAll("^(https://.*):443$|^(http://.*):80$", "$1$2");
    }
}
