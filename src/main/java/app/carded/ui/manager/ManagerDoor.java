package app.carded.ui.manager;

import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;

import app.carded.check.Health;
import app.carded.counter.Counter;
import app.carded.input.InputFile;
import app.carded.manage.FirstManager;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Session;
import app.carded.ui.NumberPad;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.counter.SignInScreen;
import javafx.scene.Node;
import javafx.scene.control.TextField;

/** The way into the manager's screens. It asks for the PIN each time, whoever is signed in at the counter. */
public record ManagerDoor(Shell shell, Counter counter, Health health, Machine machine) {
    public void open() {
        FirstManager first = new FirstManager(counter.shop().home(), counter.staff());
        Screen before = shell.screen();
        shell.work()
                .run(
                        () -> {
                            boolean vacant =
                                    counter.staff().ableTo(Role.MANAGER).isEmpty();
                            if (vacant) {
                                first.offer();
                            }
                            return vacant;
                        },
                        vacant -> {
                            if (shell.isStillAt(before)) {
                                if (vacant) {
                                    askForCode(first);
                                } else {
                                    signIn();
                                }
                            }
                        });
    }

    private void signIn() {
        Session session = newSession();
        SignInScreen.show(shell, session, Role.MANAGER, manager -> enter(session, manager), shell::home);
    }

    private void askForCode(FirstManager first) {
        Workspace space = new Workspace(shell, machine.files().apply(shell));
        Words words = space.words();
        NumberPad pad = NumberPad.forPin(
                shell,
                FirstManager.DIGITS,
                code -> space.run(() -> first.accepts(code), right -> {
                    if (right) {
                        askForName(space, first, code);
                    } else {
                        showCodeAgain(space, first);
                    }
                }));
        Node why = card(
                label(words.get("first.why")),
                label(InputFile.nameOf(first.codeFile().toAbsolutePath()), "strong"),
                label(words.get("first.command"), "small", "muted"));
        page(space, NewPin.beside(why, label(words.get("first.code"), "strong"), pad));
        shell.show(Screen.of(named("first-manager", space.view()), shell::home));
    }

    private static void showCodeAgain(Workspace space, FirstManager first) {
        ((NumberPad) space.view().lookup(".number-pad")).clear();
        space.say(Tone.BAD, space.words().get("first.wrong", first.codeFile().getFileName()));
    }

    private void askForName(Workspace space, FirstManager first, String code) {
        TextField name = new TextField();
        Session session = newSession();
        page(space, NewPin.beside(card(NewPin.nameField(space.words(), name)), space, pin -> {
            String typed = name.getText();
            space.run(
                    () -> {
                        Member manager = first.appoint(code, typed, pin);
                        session.signIn(manager.name(), pin, Role.MANAGER);
                        return manager;
                    },
                    manager -> enter(session, manager));
        }));
        name.requestFocus();
    }

    private void page(Workspace space, Node body) {
        space.page(label(space.words().get("first"), "title"), Workspace.over(body, shell.backButton(shell::home)));
    }

    private Session newSession() {
        return new Session(
                counter.staff(), () -> counter.shop().settings().counter().idleLock());
    }

    private void enter(Session session, Member manager) {
        shell.show(new Office(this, session, manager));
    }
}
