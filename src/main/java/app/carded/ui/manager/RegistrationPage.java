package app.carded.ui.manager;

import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.spacer;

import app.carded.check.Shop;
import app.carded.input.Json;
import app.carded.manage.VerifierRegistration;
import app.carded.manage.Whitelists;
import app.carded.trust.Registration;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Whether wallets know this shop: its entry in the Spanish provider list, and its certificate for the EU's. */
record RegistrationPage(Office office) {
    Node view() {
        Shop shop = office.shop();
        VerifierRegistration verifier = new VerifierRegistration(shop);
        return office.load(
                rulebook -> Map.entry(
                        new Whitelists(shop, office.by()).registration(),
                        verifier.current().imported()),
                (rulebook, read) -> {
                    Words words = office.words();
                    Registration spain = read.getKey();
                    Form form = new Form(words);
                    form.note(row(label("Cartera Digital", "heading"), spacer(), state(spain.state())));
                    form.button(
                            "registration.entry",
                            "file.save",
                            Material2RoundMZ.SAVE,
                            () -> office.save(
                                    "registration.entry",
                                    "registration.json",
                                    file -> shop.home().write(file, Json.pretty(spain.entry()) + "\n")));
                    form.note(label(Json.pretty(spain.entry()), "small", "muted"));
                    form.note(row(
                            label(words.get("registration.eu"), "heading"),
                            spacer(),
                            state(
                                    read.getValue()
                                            ? Registration.State.REGISTERED
                                            : Registration.State.NOT_REGISTERED)));
                    form.button(
                            "registration.request",
                            "file.save",
                            Material2RoundMZ.SAVE,
                            () -> office.save(
                                    "registration.request",
                                    "verifier.csr",
                                    file -> shop.home()
                                            .write(file, verifier.request(verifier.usualSubject(), office.by()))));
                    form.button(
                            "registration.answer",
                            "file.choose",
                            Material2RoundAL.FOLDER_OPEN,
                            () -> office.space()
                                    .files()
                                    .open(words.get("registration.eu"))
                                    .ifPresent(file -> office.act(
                                            () -> verifier.importAnswer(List.of(file), office.by()), "saved")));
                    return form.view();
                });
    }

    private Node state(Registration.State state) {
        return Roster.badge(
                office.words().get("registration", state),
                state == Registration.State.REGISTERED ? Tone.GOOD : Tone.WARNING);
    }
}
