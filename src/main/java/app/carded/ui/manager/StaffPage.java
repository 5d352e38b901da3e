package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;

import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.manager.Roster.Line;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Who may sign in, and as what. */
record StaffPage(Office office) {
    Node view() {
        Workspace space = office.space();
        Words words = office.words();
        return office.load(rulebook -> staff().all(), (rulebook, members) -> {
            Roster<Member> roster = new Roster<>(
                    members,
                    words.get("section.staff"),
                    "",
                    member -> new Line(
                            member.name(),
                            words.get("role", member.role()),
                            words.get(member.active() ? "staff.active" : "staff.disabled"),
                            member.active() ? Tone.GOOD : Tone.WARNING));
            return Workspace.over(
                    roster.view(),
                    roster.action(space, "staff.disable", Material2RoundAL.BLOCK, Member::active, this::disable),
                    roster.action(space, "staff.reset", Material2RoundMZ.VPN_KEY, member -> true, this::reset),
                    space.mainAction("staff.add", Material2RoundMZ.PERSON_ADD, this::add));
        });
    }

    private void add() {
        Words words = office.words();
        TextField name = new TextField();
        CheckBox manages = named("staff-manages", new CheckBox(words.get("staff.manages")));
        manages.setWrapText(true);
        office.space()
                .sheet(
                        words.get("staff.add"),
                        NewPin.beside(column(NewPin.nameField(words, name), manages), office.space(), pin -> {
                            String typed = name.getText();
                            Role role = manages.isSelected() ? Role.MANAGER : Role.CASHIER;
                            office.act(() -> staff().add(typed, role, pin, office.by()), "staff.added", typed);
                        }));
    }

    private void reset(Member member) {
        office.space()
                .sheet(
                        office.words().get("staff.reset"),
                        NewPin.beside(
                                column(label(office.words().get("staff.reset.why", member.name()))),
                                office.space(),
                                pin -> office.act(
                                        () -> staff().reset(member.name(), pin, office.by()),
                                        "staff.reset.done",
                                        member.name())));
    }

    private void disable(Member member) {
        office.space()
                .confirm(
                        "staff.disable",
                        member.name(),
                        () -> office.act(() -> staff().disable(member.name(), office.by()), "saved"));
    }

    private Staff staff() {
        return office.door().counter().staff();
    }
}
