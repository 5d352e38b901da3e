package app.carded.settings;

import app.carded.age.Category;
import app.carded.age.LeapDay;
import app.carded.age.Rules;
import app.carded.input.Misconfiguration;
import app.carded.input.Table;
import app.carded.input.Text;
import app.carded.storage.DataFiles;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The countries' rules, one file each in {@code kiosk-config/presets}. */
public final class Presets {
    public static final String FOLDER = "presets";

    private static final String SUFFIX = ".toml";
    private static final int USUAL_MARGIN = 7;

    private Presets() {}

    public static List<String> ids(DataFiles files) {
        return files.names(FOLDER).stream()
                .filter(name -> name.endsWith(SUFFIX))
                .map(name -> name.substring(FOLDER.length() + 1, name.length() - SUFFIX.length()))
                .toList();
    }

    /** One preset as its file has it. */
    public static Rules load(String id, DataFiles files) {
        List<String> ids = ids(files);
        if (!ids.contains(id)) {
            throw new Misconfiguration(
                    "There is no preset %s; use one of %s.".formatted(Text.quoted(id), String.join(", ", ids)));
        }
        String name = FOLDER + "/" + id + SUFFIX;
        return Table.read(files.text(name), DataFiles.shown(name), toml -> read(id, toml));
    }

    /** The shop's preset, with the shop's own time zone and categories laid over it. */
    public static Rules rules(Settings settings, DataFiles files) {
        Rules preset = load(settings.store().preset(), files);
        return new Rules(
                preset.preset(),
                preset.country(),
                preset.source(),
                settings.store().timeZone().orElse(preset.zone()),
                preset.leapDay(),
                preset.margin(),
                overlay(preset.categories(), settings.categories(), preset.margin()));
    }

    static ZoneId zone(String text) {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(() -> new IllegalArgumentException("name a zone such as Europe/Madrid"));
    }

    private static Rules read(String id, Table toml) {
        int margin = toml.integer("margin", 0, CategoryEntry.GREATEST_MARGIN).orElse(USUAL_MARGIN);
        Rules rules = new Rules(
                id,
                toml.string("country").orElseThrow(() -> toml.missing("country")),
                toml.string("source").orElseThrow(() -> toml.missing("source")),
                toml.parsed("time_zone", Presets::zone).orElseThrow(() -> toml.missing("time_zone")),
                toml.choice("leap_day", LeapDay.class).orElse(LeapDay.MARCH_1),
                margin,
                overlay(List.of(), CategoryEntry.readAll(toml), margin));
        if (rules.categories().isEmpty()) {
            throw toml.missing("categories");
        }
        return rules;
    }

    private static List<Category> overlay(List<Category> below, List<CategoryEntry> entries, int margin) {
        Map<String, Category> categories = new LinkedHashMap<>();
        below.forEach(category -> categories.put(category.id(), category));
        for (CategoryEntry entry : entries) {
            if (entry.sold()) {
                categories.put(entry.id(), entry.over(categories.get(entry.id()), margin));
            } else {
                categories.remove(entry.id());
            }
        }
        return List.copyOf(categories.values());
    }
}
