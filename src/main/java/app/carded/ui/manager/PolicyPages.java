package app.carded.ui.manager;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.column;
import static java.util.Objects.requireNonNull;

import app.carded.check.bundle.Membership;
import app.carded.settings.PolicySettings;
import app.carded.settings.WalletSettings;
import app.carded.ui.Tone;
import atlantafx.base.controls.ToggleSwitch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;

/** Which proofs and which wallets the shop accepts. */
record PolicyPages(Office office) {
    private static final String METHODS = "policy.methods";

    Node policy() {
        return office.load(
                rulebook -> Membership.rules(office.shop().database())
                        .flatMap(bundle -> bundle.settings().policy())
                        .isPresent(),
                (rulebook, laidDown) -> {
                    PolicySettings policy = rulebook.settings().policy();
                    SettingsForm form = new SettingsForm(office);
                    form.flag("policy.birth_date", policy.birthDate());
                    form.flag("policy.estimates", policy.estimates());
                    form.choice("policy.least_confidence", policy.leastConfidence());
                    form.list(METHODS, List.copyOf(new TreeSet<>(policy.methods())));
                    form.choice("policy.unknown_status", policy.unknownStatus());
                    form.number("policy.least_probability", policy.leastProbability(), 0, 100);
                    form.number("policy.least_loa", policy.leastLoa(), 0, 3);
                    ScrollPane fields = form.form().view();
                    fields.getContent().setDisable(laidDown);
                    return laidDown
                            ? column(banner(Tone.INFO, office.words().get("policy.head-office")), fields)
                            : Workspace.over(fields, form.saveButton(this::savePolicy));
                });
    }

    Node wallets() {
        return office.load(rulebook -> {
            WalletSettings wallets = rulebook.settings().wallets();
            SettingsForm form = new SettingsForm(office);
            ComboBox<String> first = form.choice(
                    "wallets.default",
                    WalletSettings.PROFILES,
                    wallets.first(),
                    id -> office.words().get("wallet." + id).lines().findFirst().orElse(id));
            Map<String, ToggleSwitch> switches = new LinkedHashMap<>();
            WalletSettings.PROFILES.forEach(id -> switches.put(
                    id, form.form().flag("wallet." + id, wallets.enabled().contains(id))));
            Supplier<List<String>> enabled = () -> switches.keySet().stream()
                    .filter(id -> requireNonNull(switches.get(id)).isSelected())
                    .toList();
            form.follow("wallets.enabled", enabled);
            // The wallet that is shown first is always one that is on.
            first.valueProperty()
                    .addListener((property, was, id) ->
                            requireNonNull(switches.get(id)).setSelected(true));
            switches.forEach((id, flag) -> flag.selectedProperty().addListener((property, was, on) -> {
                if (!on && id.equals(first.getValue())) {
                    enabled.get().stream().findFirst().ifPresent(first::setValue);
                }
            }));
            return form.page();
        });
    }

    /** No method named means any, which the file says by leaving the key out. */
    private void savePolicy(Map<String, Object> changes) {
        boolean anyMethod = changes.remove(METHODS, List.of());
        office.editor().set(changes);
        if (anyMethod) {
            office.editor().unset(METHODS);
        }
    }
}
