package app.carded.ui.setup;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.primary;
import static app.carded.ui.Widgets.quiet;
import static app.carded.ui.Widgets.with;
import static java.util.Objects.requireNonNull;

import app.carded.age.Rules;
import app.carded.check.Shop;
import app.carded.manage.FirstRun;
import app.carded.manage.Whitelists;
import app.carded.manage.backup.Restore;
import app.carded.manage.doctor.Diagnosis;
import app.carded.manage.doctor.Doctor;
import app.carded.storage.Home;
import app.carded.trust.Overview;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.manager.FileDialog;
import app.carded.ui.manager.Findings;
import app.carded.ui.manager.Form;
import app.carded.ui.manager.Places;
import app.carded.ui.manager.RestoreScreen;
import app.carded.ui.manager.TrustSheets;
import app.carded.ui.manager.Workspace;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Takes a manager from an empty home to a kiosk that has been tested. */
public final class SetUpScreen implements Screen {
    private final Shell shell;
    private final Home home;
    private final Clock clock;
    private final FileDialog files;
    private final Runnable done;
    private final Workspace space;
    private final Answers answers = new Answers();
    private List<Rules> presets = List.of();
    private Diagnosis diagnosis = new Diagnosis(List.of());
    private Step step = Step.SHOP;
    private @Nullable Shop shop;

    public SetUpScreen(Shell shell, Home home, Clock clock, FileDialog files, Runnable done) {
        this.shell = shell;
        this.home = home;
        this.clock = clock;
        this.files = files;
        this.done = done;
        this.space = new Workspace(shell, files);
        shell.onClose(this::closeShop);
        show(Step.SHOP);
    }

    @Override
    public Node view() {
        return space.view();
    }

    @Override
    public void escape() {
        if (!space.isBusy() && !space.closeSheet() && hasWayBack()) {
            show(step.after(-1));
        }
    }

    private void show(Step next) {
        step = next;
        Words words = shell.words(SetUpScreen.class);
        Questions questions = new Questions(space, words, answers, () -> show(step), this::next);
        Node body = switch (step) {
            case SHOP -> questions.shop();
            case COUNTRY -> questions.country(presets);
            case MANAGER -> questions.manager();
            case ADDRESS -> questions.address();
            case WALLETS -> questions.wallets();
            case TRUST -> trust(words, new Whitelists(requireNonNull(shop), answers.manager.strip()));
            case TEST -> Findings.of(diagnosis, space.words());
        };
        space.rail(rail(words));
        space.page(
                named("step-" + step.name().toLowerCase(Locale.ROOT), label(words.get("title", step), "title")),
                Workspace.over(body, buttons(words)));
        space.view().applyCss();
        Objects.requireNonNullElse(body.lookup(".text-field"), space.view()).requestFocus();
    }

    private void next() {
        Optional<String> lack = answers.lack(step);
        if (lack.isPresent()) {
            space.say(Tone.BAD, shell.words(SetUpScreen.class).get(lack.get()));
        } else if (step == Step.SHOP) {
            space.run(() -> Places.presets(home), all -> {
                presets = all;
                show(Step.COUNTRY);
            });
        } else if (step == Step.WALLETS) {
            create(answers.firstRun(shell.language()));
        } else if (step == Step.TRUST) {
            test();
        } else {
            show(step.after(1));
        }
    }

    private void create(FirstRun firstRun) {
        space.run(
                () -> {
                    firstRun.create(home, clock);
                    return Shop.open(home, clock);
                },
                opened -> {
                    shop = opened;
                    show(Step.TRUST);
                });
    }

    private Node trust(Words words, Whitelists lists) {
        TrustSheets sheets = new TrustSheets(space, lists, () -> show(Step.TRUST));
        Node count = space.load(
                () -> lists.shop().trust().overview().issuers().stream()
                        .filter(issuer -> issuer.state() == Overview.State.TRUSTED)
                        .count(),
                trusted -> column(named(
                        "trusted",
                        trusted == 0
                                ? banner(Tone.WARNING, words.get("trust.nobody"))
                                : banner(Tone.GOOD, words.get("trust.count", trusted)))));
        return Form.scroll(with(column(label(words.get("trust.intro")), sheets.ways(), count), "ways"));
    }

    private Node[] buttons(Words words) {
        List<Node> buttons = new ArrayList<>();
        if (hasWayBack()) {
            buttons.add(shell.backButton(this::escape));
        }
        if (step == Step.SHOP) {
            buttons.add(named("restore", quiet(space.words().get("restore"), Material2RoundMZ.RESTORE, this::restore)));
        }
        if (step == Step.TEST) {
            buttons.add(space.action("status.again", Material2RoundMZ.REFRESH, this::test));
            buttons.add(space.mainAction("open-kiosk", Material2RoundAL.ARROW_FORWARD, this::finish));
        } else {
            buttons.add(named(
                    "next",
                    primary(
                            words.get(step == Step.WALLETS ? "create" : "next"),
                            Material2RoundAL.ARROW_FORWARD,
                            this::next)));
        }
        return buttons.toArray(Node[]::new);
    }

    private List<Node> rail(Words words) {
        List<Node> rail = new ArrayList<>(List.of(
                with(new VBox(label("Carded", "heading"), label(words.get("set-up"), "small")), "who")));
        for (Step each : Step.values()) {
            int order = each.compareTo(step);
            Label line = label(words.get("step", each), "step", order == 0 ? "current" : "other");
            line.setGraphic(icon(
                    order < 0
                            ? Material2RoundAL.CHECK_CIRCLE
                            : order == 0
                                    ? Material2RoundMZ.RADIO_BUTTON_CHECKED
                                    : Material2RoundMZ.RADIO_BUTTON_UNCHECKED));
            line.setMaxWidth(Double.MAX_VALUE);
            rail.add(line);
        }
        return rail;
    }

    /** Once the home is made, its first answers are changed in the manager's screens. */
    private boolean hasWayBack() {
        return step != Step.SHOP && step != Step.TRUST;
    }

    private void restore() {
        shell.show(new RestoreScreen(
                new Workspace(shell, files), new Restore(home, clock), "set-up", () -> shell.show(this), done));
    }

    private void test() {
        space.run(() -> new Doctor().examine(home, clock), found -> {
            diagnosis = found;
            show(Step.TEST);
        });
    }

    private void finish() {
        space.view().setDisable(true);
        closeShop();
        done.run();
    }

    private void closeShop() {
        if (shop != null) {
            shop.close();
            shop = null;
        }
    }
}
