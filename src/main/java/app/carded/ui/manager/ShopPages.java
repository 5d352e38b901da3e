package app.carded.ui.manager;

import static app.carded.ui.Widgets.label;
import static java.util.Objects.requireNonNull;

import app.carded.age.Rules;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.manage.StartAtLogin;
import app.carded.settings.Settings;
import app.carded.settings.StoreSettings;
import app.carded.storage.Home;
import app.carded.ui.Shell;
import app.carded.ui.Words;
import app.carded.ui.lane.Logo;
import atlantafx.base.controls.ToggleSwitch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The shop's name and looks, and how the window behaves on this computer. */
record ShopPages(Office office) {
    private static final String LOGO = "store.logo";
    private static final String AT_LOGIN = "window.at-login";

    private record Equipment(List<String> cameras, boolean startsAtLogin) {}

    Node shop() {
        return office.load(rulebook -> Places.presets(office.shop().home()), (rulebook, presets) -> {
            StoreSettings store = rulebook.settings().store();
            Words words = office.words();
            SettingsForm form = new SettingsForm(office);
            form.text("store.name", store.name());
            form.choice(
                    "store.language", StoreSettings.LANGUAGES, store.language().getLanguage(), Places::language);
            form.form()
                    .button(
                            LOGO,
                            "file.choose",
                            Material2RoundAL.IMAGE,
                            () -> office.space()
                                    .files()
                                    .open(words.get("file.choose"))
                                    .ifPresent(file -> save(form, () -> takeLogo(file))));
            Map<String, Rules> byId = new TreeMap<>();
            presets.forEach(rules -> byId.put(rules.preset(), rules));
            byId.put(store.preset(), rulebook.rules());
            Function<String, Rules> rules = id -> requireNonNull(byId.get(id));
            ComboBox<String> country = form.choice(
                    "store.preset",
                    List.copyOf(byId.keySet()),
                    store.preset(),
                    id -> Places.country(rules.apply(id), words.language()));
            ComboBox<String> zone = form.choice(
                    "store.time_zone",
                    Places.zones(rulebook.rules()),
                    rulebook.rules().zone().getId(),
                    Places::zone);
            Label law = label(rulebook.rules().source(), "small", "muted");
            form.form().note(law);
            country.valueProperty().addListener((property, was, id) -> {
                zone.getItems().setAll(Places.zones(rules.apply(id)));
                zone.setValue(rules.apply(id).zone().getId());
                law.setText(rules.apply(id).source());
            });
            return store.logo().isEmpty()
                    ? form.page()
                    : form.page(office.space()
                            .action(
                                    "logo.remove",
                                    Material2RoundAL.DELETE,
                                    () -> save(form, () -> office.editor().unset(LOGO))));
        });
    }

    Node window() {
        Machine machine = office.door().machine();
        Shell shell = office.door().shell();
        return office.load(
                rulebook -> new Equipment(
                        machine.cameras().get(), machine.startAtLogin().isOn()),
                (rulebook, equipment) -> {
                    Settings settings = rulebook.settings();
                    SettingsForm form = new SettingsForm(office);
                    form.flag("window.large_text", settings.window().largeText());
                    form.flag("window.kiosk_mode", settings.window().kioskMode());
                    form.flag("window.customer_screen", settings.window().customerScreen());
                    ToggleSwitch atLogin = form.form().flag(AT_LOGIN, equipment.startsAtLogin());
                    atLogin.setDisable(!machine.startAtLogin().isAvailable() || shell.isPractice());
                    form.follow(AT_LOGIN, atLogin::isSelected);
                    form.flag("window.sound", settings.window().sound());
                    form.number(
                            "window.verdict_seconds",
                            settings.window().verdictTime().toSeconds(),
                            2,
                            30);
                    form.number(
                            "counter.idle_lock_minutes",
                            settings.counter().idleLock().toMinutes(),
                            1,
                            480);
                    form.flag("scanner.camera", settings.scanner().camera());
                    String camera = settings.scanner().cameraName().orElse("");
                    form.choice(
                            "scanner.camera_name",
                            Stream.concat(Stream.of("", camera), equipment.cameras().stream())
                                    .distinct()
                                    .toList(),
                            camera,
                            name -> name.isEmpty() ? office.words().get("scanner.first") : name);
                    Button leave = office.space()
                            .action(
                                    "window.leave",
                                    Material2RoundAL.FULLSCREEN_EXIT,
                                    () -> office.space()
                                            .run(
                                                    () -> {
                                                        office.shop()
                                                                .journal()
                                                                .action(office.by(), "kiosk-mode-left", "");
                                                        return true;
                                                    },
                                                    journalled -> shell.leaveKioskMode()));
                    leave.setVisible(shell.isInKioskMode());
                    leave.setManaged(leave.isVisible());
                    return Workspace.over(
                            form.form().view(),
                            leave,
                            office.space()
                                    .action(
                                            "window.quit",
                                            Material2RoundMZ.POWER_SETTINGS_NEW,
                                            () -> office.space().confirm("window.quit", "", shell::close)),
                            form.saveButton(this::saveWindow));
                });
    }

    /** With the rest of the form, which showing the page anew would otherwise lose. */
    private void save(SettingsForm form, Runnable step) {
        Map<String, Object> changes = form.changes();
        office.act(
                () -> {
                    step.run();
                    office.editor().set(changes);
                },
                "saved");
    }

    /** It is copied into the home, so that it outlives the USB stick and goes into backups. */
    private void takeLogo(Path file) {
        Home home = office.shop().home();
        new Logo(home).read(file.toAbsolutePath().toString(), sentence -> {
            throw new Refusal(sentence);
        });
        String name = String.valueOf(file.getFileName()).matches("(?i).*\\.jpe?g") ? "logo.jpg" : "logo.png";
        home.writePrivate(home.file(name), InputFile.bytes(file, Logo.MAX_BYTES));
        office.editor().set(Map.of(LOGO, name));
    }

    private void saveWindow(Map<String, Object> changes) {
        Object atLogin = changes.remove(AT_LOGIN);
        office.editor().set(changes);
        if (atLogin instanceof Boolean on) {
            StartAtLogin start = office.door().machine().startAtLogin();
            office.shop().database().change(sql -> {
                office.shop().journal().action(office.by(), "start-at-login", on ? "on" : "off");
                if (on) {
                    start.turnOn(office.shop().home());
                } else {
                    start.turnOff();
                }
            });
        }
    }
}
