package app.carded.ui.manager;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.column;

import app.carded.age.Category;
import app.carded.age.Rules;
import app.carded.check.Rulebook;
import app.carded.check.bundle.Membership;
import app.carded.settings.CategoryEntry;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.manager.Roster.Line;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** The kinds of goods, with the age and the hours of each. */
record GoodsPage(Office office) {
    private static final int USUAL_AGE = 18;
    private static final int GREATEST_AGE = 130;
    private static final int GREATEST_MARGIN = 30;
    private static final int LONGEST_ID = 24;

    /** {@code leastAge} is the preset's: the screen does not go under the law. */
    private record Goods(Category category, boolean sold, int leastAge) {}

    Node view() {
        Workspace space = office.space();
        return office.load(
                rulebook -> Map.entry(
                        goods(rulebook),
                        Membership.rules(office.shop().database()).isPresent()),
                (rulebook, read) -> {
                    Words words = office.words();
                    Roster<Goods> roster = new Roster<>(
                            read.getKey(), words.get("tab.goods"), "", goods -> line(goods, rulebook.rules()));
                    Node law = banner(
                            Tone.INFO,
                            read.getValue()
                                    ? words.get("goods.head-office")
                                    : Places.country(rulebook.rules(), words.language()) + ". "
                                            + rulebook.rules().source() + ".");
                    return Workspace.over(
                            column(law, roster.view()),
                            roster.action(space, "goods.edit", Material2RoundAL.EDIT, goods -> true, this::edit),
                            space.mainAction("goods.add", Material2RoundAL.ADD, () -> add(read.getKey())));
                });
    }

    /** Those that are not sold too, so that they can be sold again. */
    private List<Goods> goods(Rulebook rulebook) {
        Rules preset = Places.presets(office.shop().home()).stream()
                .filter(rules -> rules.preset().equals(rulebook.rules().preset()))
                .findFirst()
                .orElse(rulebook.rules());
        Map<String, Goods> all = new LinkedHashMap<>();
        rulebook.rules()
                .categories()
                .forEach(category -> all.put(
                        category.id(),
                        new Goods(
                                category,
                                true,
                                preset.category(category.id())
                                        .map(Category::age)
                                        .orElse(1))));
        for (CategoryEntry entry : rulebook.settings().categories()) {
            Category base = preset.category(entry.id())
                    .orElse(new Category(entry.id(), entry.names(), 1, preset.margin(), List.of(), List.of()));
            Category own = new Category(
                    entry.id(),
                    entry.names().isEmpty() ? base.names() : entry.names(),
                    entry.age().orElse(base.age()),
                    entry.margin().orElse(base.margin()),
                    base.changes(),
                    entry.hours().orElse(base.hours()));
            all.putIfAbsent(entry.id(), new Goods(own, false, base.age()));
        }
        return List.copyOf(all.values());
    }

    private Line line(Goods goods, Rules rules) {
        Words words = office.words();
        Category category = goods.category();
        String hours = category.hours().isEmpty()
                ? words.get("hours.any")
                : category.hours().stream()
                        .map(span -> HoursField.shown(span, words.language()))
                        .collect(Collectors.joining(", "));
        String changes = category.changes().isEmpty()
                ? ""
                : "\n" + words.get("goods.changes", Places.country(rules, words.language()));
        return new Line(
                category.name(words.language()),
                hours + changes,
                goods.sold() ? category.age() + "+" : words.get("goods.unsold"),
                goods.sold() ? Tone.INFO : Tone.WARNING);
    }

    private void edit(Goods goods) {
        Category category = goods.category();
        SettingsForm form = new SettingsForm(office);
        form.flag("goods.sold", goods.sold());
        form.number("goods.age", category.age(), Math.min(goods.leastAge(), category.age()), GREATEST_AGE);
        HoursField hours = new HoursField(office.space(), category.hours());
        form.form().note(hours.view());
        form.follow("goods.hours", hours::written);
        form.number("goods.margin", category.margin(), 0, GREATEST_MARGIN);
        form.text("goods.name", category.name(office.words().language()));
        String name = "name_" + office.words().language().getLanguage();
        office.space()
                .sheet(category.name(office.words().language()), form.form().view(), form.saveButton(changes -> {
                    Map<String, Object> keys = new LinkedHashMap<>();
                    changes.forEach((key, value) -> keys.put(
                            "categories." + category.id() + "."
                                    + (key.equals("goods.name") ? name : key.substring("goods.".length())),
                            value));
                    office.editor().set(keys);
                }));
    }

    private void add(List<Goods> existing) {
        Form form = new Form(office.words());
        TextField name = form.text("goods.name", "");
        Spinner<Integer> age = form.number("goods.age", USUAL_AGE, 1, GREATEST_AGE);
        office.space()
                .sheet(
                        office.words().get("goods.add"),
                        form.view(),
                        office.space().mainAction("save", Material2RoundAL.CHECK, () -> {
                            String id = idOf(name.getText());
                            if (id.isEmpty()
                                    || existing.stream()
                                            .anyMatch(goods ->
                                                    goods.category().id().equals(id))) {
                                office.space().say(Tone.BAD, office.words().get("goods.name.taken"));
                                return;
                            }
                            Map<String, Object> keys = new TreeMap<>(Map.of(
                                    "categories." + id + ".name",
                                    name.getText().strip(),
                                    "categories." + id + ".age",
                                    Form.valueOf(age)));
                            office.act(() -> office.editor().set(keys), "goods.added", id);
                        }));
    }

    /** What a till calls it: "Bebidas energéticas" becomes {@code bebidas-energeticas}. */
    private static String idOf(String name) {
        String id = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^[^a-z]+", "");
        return id.substring(0, Math.min(id.length(), LONGEST_ID)).replaceAll("-$", "");
    }
}
