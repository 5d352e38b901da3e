package app.carded.ui.manager;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.danger;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;

import app.carded.issuance.ShopIssuer;
import app.carded.issuance.TakeAway;
import app.carded.settings.CounterSettings;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.manager.Roster.Line;
import atlantafx.base.controls.ToggleSwitch;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The credentials that customers took away after a check in person, and how to take them back. */
record TakeAwayPage(Office office) {
    Node view() {
        Workspace space = office.space();
        Words words = office.words();
        return office.load(rulebook -> issuer().takeAways(), (rulebook, all) -> {
            CounterSettings settings = rulebook.settings().counter();
            Roster<TakeAway> roster = new Roster<>(
                    all,
                    words.get("tab.take-away"),
                    words.get("take-away.none"),
                    each -> new Line(
                            office.time(each.issued()),
                            words.get("take-away.detail", each.staff(), office.day(each.expires())),
                            words.get(each.revoked() ? "take-away.revoked" : "take-away.valid"),
                            each.revoked() ? Tone.BAD : Tone.GOOD));
            HBox state = banner(
                    Tone.INFO,
                    settings.takeAway() ? words.get("take-away.on", settings.validDays()) : words.get("take-away.off"));
            HBox.setHgrow(state, Priority.ALWAYS);
            Button options = space.mainAction("take-away.options", Material2RoundMZ.TUNE, () -> options(settings));
            options.setMinWidth(Region.USE_PREF_SIZE);
            return Workspace.over(
                    column(row(state, options), roster.view()),
                    roster.action(
                            space, "take-away.revoke", Material2RoundAL.BLOCK, each -> !each.revoked(), this::revoke),
                    roster.action(space, "take-away.revoke-all", Material2RoundAL.GROUP, each -> true, this::revokeAll),
                    space.action("take-away.rotate", Material2RoundMZ.VPN_KEY, this::rotate));
        });
    }

    private void options(CounterSettings settings) {
        SettingsForm form = new SettingsForm(office);
        form.flag("counter.take_away", settings.takeAway());
        form.number("counter.valid_days", settings.validDays(), 1, 365);
        form.number("counter.batch_size", settings.batchSize(), 1, 50);
        office.space().sheet(office.words().get("tab.take-away"), form.form().view(), form.saveButton(changes -> {
            office.editor().set(changes);
            issuer().refresh();
        }));
    }

    private void revoke(TakeAway each) {
        office.space()
                .confirm(
                        "take-away.revoke",
                        office.time(each.issued()),
                        () -> office.act(() -> issuer().revoke(each.check(), office.by()), "take-away.done"));
    }

    private void revokeAll(TakeAway each) {
        office.space()
                .confirm(
                        "take-away.revoke-all",
                        each.staff(),
                        () -> office.act(
                                () -> issuer().revokeAllOf(
                                                office.door().counter().staff().named(each.staff()), office.by()),
                                "take-away.done"));
    }

    private void rotate() {
        Form form = new Form(office.words());
        form.note(label(office.words().get("take-away.rotate.why")));
        ToggleSwitch stolen = form.flag("take-away.stolen", false);
        office.space()
                .sheet(
                        office.words().get("take-away.rotate"),
                        form.view(),
                        named("confirm", danger(office.words().get("take-away.rotate"), Material2RoundAL.CHECK, () -> {
                            boolean compromised = stolen.isSelected();
                            office.act(() -> issuer().rotateKey(compromised, office.by()), "take-away.rotated");
                        })));
    }

    private ShopIssuer issuer() {
        return office.door().counter().issuer();
    }
}
