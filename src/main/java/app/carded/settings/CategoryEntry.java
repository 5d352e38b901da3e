package app.carded.settings;

import app.carded.age.AgeProof;
import app.carded.age.Category;
import app.carded.age.RuleChange;
import app.carded.age.SaleHours;
import app.carded.input.Misconfiguration;
import app.carded.input.Table;
import app.carded.input.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code [categories.<id>]} section, of a preset or of the shop's settings. What it leaves out stays as the layer
 * below has it.
 */
public record CategoryEntry(
        String id,
        Map<String, String> names,
        Optional<Integer> age,
        Optional<Integer> margin,
        List<RuleChange> changes,
        Optional<List<SaleHours>> hours,
        boolean sold,
        Supplier<Misconfiguration> lacksAge) {
    static final int GREATEST_MARGIN = 30;

    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9_-]{0,31}");

    public static List<CategoryEntry> readAll(Table file) {
        Table all = file.table("categories");
        return all.keys().stream()
                .map(key -> {
                    String id = key.toLowerCase(Locale.ROOT);
                    if (!ID.matcher(id).matches()) {
                        throw all.wrong(key, "is no category id; use up to 32 letters, digits and hyphens");
                    }
                    return read(id, all.table(key));
                })
                .toList();
    }

    private static CategoryEntry read(String id, Table table) {
        Map<String, String> names = new HashMap<>();
        table.string("name")
                .filter(name -> !name.isEmpty())
                .ifPresent(
                        name -> StoreSettings.LANGUAGES.forEach(language -> names.put(language, Text.printable(name))));
        for (String language : StoreSettings.LANGUAGES) {
            table.string("name_" + language)
                    .filter(name -> !name.isEmpty())
                    .ifPresent(name -> names.put(language, Text.printable(name)));
        }
        return new CategoryEntry(
                id,
                names,
                table.integer("age", 1, AgeProof.OLDEST),
                table.integer("margin", 0, GREATEST_MARGIN),
                table.tables("changes").stream().map(CategoryEntry::change).toList(),
                table.strings("hours", SaleHours::parse),
                table.flag("sold").orElse(true),
                () -> table.missing("age"));
    }

    private static RuleChange change(Table table) {
        RuleChange change = new RuleChange(
                table.date("from").orElseThrow(() -> table.missing("from")),
                table.integer("age", 1, AgeProof.OLDEST),
                table.date("spares_born_before"),
                table.date("born_before"));
        if (change.age().isEmpty()
                && (change.bornBefore().isEmpty() || change.sparesBornBefore().isPresent())) {
            throw table.wrong("age", "is missing; a change needs an age, or born_before alone");
        }
        return change;
    }

    /** Lays this entry over the category of the same id, if there is one. A law's dated changes are never dropped. */
    Category over(@Nullable Category below, int defaultMargin) {
        Category base = below != null
                ? below
                : new Category(id, Map.of(), age.orElseThrow(lacksAge), defaultMargin, List.of(), List.of());
        Map<String, String> allNames = new HashMap<>(base.names());
        allNames.putAll(names);
        return new Category(
                id,
                Map.copyOf(allNames),
                age.orElse(base.age()),
                margin.orElse(base.margin()),
                Stream.concat(base.changes().stream(), changes.stream()).toList(),
                hours.orElse(base.hours()));
    }
}
