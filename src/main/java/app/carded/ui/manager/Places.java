package app.carded.ui.manager;

import app.carded.age.Rules;
import app.carded.settings.Presets;
import app.carded.storage.DataFiles;
import app.carded.storage.Home;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Languages and time zones as a manager picks them. */
public final class Places {
    private static final Map<String, List<String>> SEVERAL_ZONES = Map.of(
            "es", List.of("Europe/Madrid", "Atlantic/Canary"),
            "us",
                    List.of(
                            "America/New_York",
                            "America/Chicago",
                            "America/Denver",
                            "America/Phoenix",
                            "America/Los_Angeles",
                            "America/Anchorage",
                            "Pacific/Honolulu",
                            "America/Puerto_Rico",
                            "Pacific/Guam"),
            "fr",
                    List.of(
                            "Europe/Paris",
                            "America/Guadeloupe",
                            "America/Martinique",
                            "America/Cayenne",
                            "Indian/Reunion",
                            "Indian/Mayotte"));

    private Places() {}

    /** A language in its own words, such as "Español". */
    public static String language(String code) {
        Locale language = Locale.forLanguageTag(code);
        String name = language.getDisplayLanguage(language);
        return name.substring(0, 1).toUpperCase(language) + name.substring(1);
    }

    /** The zones of a country, that of these rules among them. */
    public static List<String> zones(Rules rules) {
        return Stream.concat(
                        SEVERAL_ZONES.getOrDefault(rules.preset(), List.of()).stream(),
                        Stream.of(rules.zone().getId()))
                .distinct()
                .toList();
    }

    public static String zone(String id) {
        return id.substring(id.lastIndexOf('/') + 1).replace('_', ' ');
    }

    /** The preset's country in the window's language, where its id is a country's code. */
    public static String country(Rules rules, Locale language) {
        return Set.of(Locale.getISOCountries()).contains(rules.preset().toUpperCase(Locale.ROOT))
                ? new Locale.Builder().setRegion(rules.preset()).build().getDisplayCountry(language)
                : rules.country();
    }

    public static List<Rules> presets(Home home) {
        DataFiles files = DataFiles.read(home, List.of(Presets.FOLDER));
        return Presets.ids(files).stream().map(id -> Presets.load(id, files)).toList();
    }
}
