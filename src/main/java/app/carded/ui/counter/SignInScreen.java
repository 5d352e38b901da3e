package app.carded.ui.counter;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.page;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.styled;
import static app.carded.ui.Widgets.with;

import app.carded.staff.Member;
import app.carded.staff.Pin;
import app.carded.staff.Role;
import app.carded.staff.Session;
import app.carded.staff.SignIn;
import app.carded.ui.NumberPad;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Asks who it is, and for their PIN. */
public final class SignInScreen implements Screen {
    private final Shell shell;
    private final Words words;
    private final Session session;
    private final Role role;
    private final Consumer<Member> onAdmitted;
    private final Runnable onBack;
    private final ToggleGroup names = new ToggleGroup();
    private final NumberPad pad;
    private final StackPane message = new StackPane();
    private final Node view;

    private SignInScreen(
            Shell shell,
            Session session,
            Role role,
            List<Member> members,
            Consumer<Member> onAdmitted,
            Runnable onBack) {
        this.shell = shell;
        this.words = shell.words(SignInScreen.class);
        this.session = session;
        this.role = role;
        this.onAdmitted = onAdmitted;
        this.onBack = onBack;
        this.pad = NumberPad.forPin(shell, Pin.LONGEST, this::tryPin);
        Node content = members.isEmpty() ? nobody() : form(members);
        this.view = styled(
                named("sign-in", page(words.get("sign-in", role), shell.backButton(onBack), content)), getClass());
    }

    /** Always asks, whoever is signed in. Only those whose role covers {@code role} are listed. */
    public static void show(Shell shell, Session session, Role role, Consumer<Member> onAdmitted, Runnable onBack) {
        Screen before = shell.screen();
        prepare(shell, session, role, onAdmitted, onBack, screen -> {
            if (shell.isStillAt(before)) {
                shell.show(screen);
            }
        });
    }

    /** Reads the staff away from the window's thread, and then hands the screen over. */
    static void prepare(
            Shell shell,
            Session session,
            Role role,
            Consumer<Member> onAdmitted,
            Runnable onBack,
            Consumer<Screen> then) {
        shell.work()
                .run(
                        () -> session.staff().ableTo(role),
                        members -> then.accept(new SignInScreen(shell, session, role, members, onAdmitted, onBack)));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void escape() {
        onBack.run();
    }

    @Override
    public void left() {
        pad.clear();
    }

    private Node nobody() {
        return with(
                column(label(words.get("sign-in.nobody"), "title"), label(words.get("sign-in.nobody.remedy"), "muted")),
                "centred");
    }

    private Node form(List<Member> members) {
        TilePane tiles = with(new TilePane(), "names");
        members.forEach(member -> tiles.getChildren().add(nameButton(member)));
        if (members.size() == 1) {
            names.getToggles().get(0).setSelected(true);
        }
        ScrollPane list = with(new ScrollPane(tiles), "bare");
        list.setFitToWidth(true);
        VBox.setVgrow(list, Priority.ALWAYS);
        VBox who = card(label(words.get("sign-in.who"), "heading"), list, message);
        HBox.setHgrow(who, Priority.ALWAYS);
        VBox pin = card(label(words.get("sign-in.pin"), "heading"), pad);
        pin.setMinWidth(Region.USE_PREF_SIZE);
        HBox form = with(row(who, pin), "sign-in");
        form.setMaxHeight(Region.USE_PREF_SIZE);
        return form;
    }

    private ToggleButton nameButton(Member member) {
        ToggleButton button = with(new ToggleButton(member.name(), icon(Material2RoundMZ.PERSON)), "big", "name");
        button.setMnemonicParsing(false);
        button.setUserData(member);
        button.setToggleGroup(names);
        button.setOnAction(chosen -> {
            button.setSelected(true);
            message.getChildren().clear();
        });
        return button;
    }

    private void tryPin(String pin) {
        if (names.getSelectedToggle() == null) {
            say(words.get("sign-in.choose"));
            return;
        }
        Member member = (Member) names.getSelectedToggle().getUserData();
        pad.clear();
        pad.setDisable(true);
        shell.work().run(() -> session.signIn(member.name(), pin, role), this::answered, refusal -> {
            pad.setDisable(false);
            say(refusal.sentence());
        });
    }

    private void answered(SignIn result) {
        pad.setDisable(false);
        if (result instanceof SignIn.Admitted admitted && shell.isShowing(this)) {
            onAdmitted.accept(admitted.member());
        } else if (result instanceof SignIn.Wrong wrong) {
            say(words.get("sign-in.wrong") + (wrong.delay().isZero() ? "" : " " + waiting(wrong.delay())));
        } else if (result instanceof SignIn.TooSoon tooSoon) {
            say(waiting(tooSoon.remaining()));
        }
    }

    private String waiting(Duration delay) {
        long seconds = delay.plusMillis(999).toSeconds();
        return seconds < 120
                ? words.get("sign-in.wait.seconds", seconds)
                : words.get("sign-in.wait.minutes", (seconds + 59) / 60);
    }

    private void say(String sentence) {
        message.getChildren().setAll(named("sign-in-problem", banner(Tone.BAD, sentence)));
        view.requestFocus();
    }
}
