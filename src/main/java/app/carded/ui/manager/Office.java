package app.carded.ui.manager;

import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.spacer;
import static app.carded.ui.Widgets.with;

import app.carded.check.Rulebook;
import app.carded.check.Shop;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.manage.SettingsEditor;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Session;
import app.carded.ui.Screen;
import app.carded.ui.Ticker;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.manager.Section.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** The manager's screens while one manager is signed in. Left idle, it locks and gives the window back to the counter. */
final class Office implements Screen {
    private static final Duration LOCK_POLL = Duration.ofSeconds(2);

    private final ManagerDoor door;
    private final Session session;
    private final Member manager;
    private final Workspace space;
    private final Dates dates = new Dates();
    private final List<Ticker> tickers = new ArrayList<>();
    private Section section = Section.STATUS;
    private int tab;
    private ZoneId zone = ZoneOffset.UTC;

    Office(ManagerDoor door, Session session, Member manager) {
        this.door = door;
        this.session = session;
        this.manager = manager;
        this.space = new Workspace(door.shell(), door.machine().files().apply(door.shell()));
        space.guard(() -> {
            if (session.member(Role.MANAGER).isEmpty()) {
                throw new Refusal("You are no longer signed in; sign in again.");
            }
        });
        named("office", space.view()).addEventFilter(InputEvent.ANY, input -> {
            if (Set.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED).contains(input.getEventType())) {
                session.touch();
            }
        });
    }

    @Override
    public Node view() {
        return space.view();
    }

    @Override
    public void shown() {
        every(LOCK_POLL, this::lockIfIdle);
        refresh();
    }

    @Override
    public void left() {
        tickers.forEach(Ticker::stop);
        session.lock();
    }

    @Override
    public void escape() {
        if (!space.isBusy() && !space.closeSheet()) {
            door.shell().home();
        }
    }

    Workspace space() {
        return space;
    }

    Words words() {
        return space.words();
    }

    ManagerDoor door() {
        return door;
    }

    Shop shop() {
        return door.counter().shop();
    }

    Member manager() {
        return manager;
    }

    /** The name that the journal records. */
    String by() {
        return manager.name();
    }

    SettingsEditor editor() {
        return SettingsEditor.of(shop(), by());
    }

    Dates dates() {
        return dates;
    }

    /** Builds a page from the rules in force and whatever else it reads, both off the window's thread. */
    <T> Node load(Function<Rulebook, T> read, BiFunction<Rulebook, T, Node> show) {
        return space.load(
                () -> {
                    Rulebook rulebook = shop().rulebook();
                    return Map.entry(rulebook, read.apply(rulebook));
                },
                loaded -> {
                    zone = loaded.getKey().rules().zone();
                    return show.apply(loaded.getKey(), loaded.getValue());
                });
    }

    Node load(Function<Rulebook, Node> show) {
        return load(rulebook -> true, (rulebook, nothing) -> show.apply(rulebook));
    }

    /** Does something, shows the page anew, and says that it is done. */
    void act(Runnable job, String doneKey, Object... values) {
        space.run(
                () -> {
                    job.run();
                    return shop().settings().store().language();
                },
                language -> {
                    door.shell().setLanguage(language);
                    refresh();
                    space.say(Tone.GOOD, words().get(doneKey, values));
                });
    }

    /** Asks where to save a file, and has it written there. */
    void save(String titleKey, String name, Consumer<Path> write) {
        space.files()
                .save(words().get(titleKey).lines().findFirst().orElse(""), name)
                .ifPresent(file -> act(() -> write.accept(file), "file.saved", InputFile.nameOf(file)));
    }

    Ticker every(Duration period, Runnable step) {
        Ticker ticker = door.shell().every(period, step);
        tickers.add(ticker);
        return ticker;
    }

    String day(Instant moment) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(words().language())
                .format(moment.atZone(zone));
    }

    String time(Instant moment) {
        return day(moment) + " " + DateTimeFormatter.ofPattern("HH:mm").format(moment.atZone(zone));
    }

    void turnTo(Section next, String page) {
        section = next;
        tab = next.pages(this).stream().map(Page::name).toList().indexOf(page);
        refresh();
    }

    void refresh() {
        List<Page> pages = section.pages(this);
        HBox header = with(row(), "tab-row");
        if (pages.size() == 1) {
            header.getChildren().add(label(words().get("section", section), "title"));
        } else {
            pages.forEach(page -> header.getChildren()
                    .add(choice(
                            "tab." + page.name(),
                            words().get("tab." + page.name()),
                            pages.indexOf(page) == tab,
                            () -> tab = pages.indexOf(page))));
        }
        space.rail(rail());
        space.page(header, pages.get(tab).view().get());
    }

    private List<Node> rail() {
        List<Node> rail = new ArrayList<>(List.of(with(
                new VBox(with(new Label(by()), "heading"), label(words().get("role", Role.MANAGER), "small")), "who")));
        for (Section each : Section.values()) {
            String key = "section." + each.name().toLowerCase(Locale.ROOT);
            ToggleButton entry = choice(key, words().get(key), each == section, () -> {
                section = each;
                tab = 0;
            });
            entry.setGraphic(icon(each.icon()));
            rail.add(entry);
        }
        rail.add(spacer());
        rail.add(space.action("sign-out", Material2RoundAL.LOCK, door.shell()::home));
        return rail;
    }

    private ToggleButton choice(String key, String text, boolean chosen, Runnable choose) {
        ToggleButton button = named(Form.id(key), with(new ToggleButton(text), "big"));
        button.setSelected(chosen);
        button.setOnAction(pressed -> {
            choose.run();
            refresh();
            // The button has been made anew, and the keyboard keeps its place on it.
            space.view().lookup("#" + button.getId()).requestFocus();
        });
        return button;
    }

    private void lockIfIdle() {
        if (space.isBusy()) {
            session.touch();
            return;
        }
        door.shell().work().run(() -> session.member(Role.MANAGER).isEmpty(), locked -> {
            if (locked && door.shell().isShowing(this)) {
                door.shell().home();
            }
        });
    }
}
