package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.with;

import app.carded.manage.Whitelists;
import app.carded.sync.Sync;
import app.carded.trust.Change;
import app.carded.trust.Pin;
import app.carded.ui.Tone;
import app.carded.ui.Widgets;
import atlantafx.base.controls.ToggleSwitch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/**
 * The ways of coming to trust someone, in the set-up and later.
 *
 * @param changed shows the page anew
 */
public record TrustSheets(Workspace space, Whitelists lists, Runnable changed) {
    public Node ways() {
        return row(
                way("trust.by-fingerprint", Material2RoundAL.FINGERPRINT, this::byFingerprint),
                way("trust.from-file", Material2RoundAL.FOLDER_OPEN, this::fromFiles),
                way("trust.one-issuer", Material2RoundMZ.VERIFIED_USER, this::oneIssuer));
    }

    private Button way(String key, Ikon icon, Runnable action) {
        return named(Form.id(key), Widgets.tile(space.words().get(key), icon, action));
    }

    private void byFingerprint() {
        Form form = new Form(space.words());
        TextField fingerprint = form.text("trust.fingerprint", "");
        TextField address = form.text("trust.address", "");
        space.sheet(
                space.words().get("trust.by-fingerprint"),
                form.view(),
                space.mainAction(
                        "trust.accept", Material2RoundAL.CHECK, () -> pin(fingerprint.getText(), address.getText())));
    }

    private void fromFiles() {
        Form form = new Form(space.words());
        ObjectProperty<Path> list = form.file("trust.list-file", space.files());
        ObjectProperty<Path> signer = form.file("trust.signer-file", space.files());
        ToggleSwitch older = form.flag("trust.older", false);
        space.sheet(
                space.words().get("trust.from-file"),
                form.view(),
                space.mainAction(
                        "trust.accept",
                        Material2RoundAL.CHECK,
                        () -> take(
                                Optional.ofNullable(signer.get()),
                                Optional.ofNullable(list.get()),
                                older.isSelected())));
    }

    private void oneIssuer() {
        space.run(lists::knownTypes, types -> {
            Form form = new Form(space.words());
            ObjectProperty<Path> file = form.file("trust.issuer-file", space.files());
            List<CheckBox> boxes = types.stream().map(CheckBox::new).toList();
            boxes.forEach(box -> box.setMnemonicParsing(false));
            form.note(column(
                    label(space.words().get("trust.types"), "strong"),
                    with(new FlowPane(boxes.toArray(Node[]::new)), "ticks")));
            space.sheet(
                    space.words().get("trust.one-issuer"),
                    form.view(),
                    space.mainAction(
                            "trust.accept",
                            Material2RoundAL.CHECK,
                            () -> addIssuer(
                                    file.get(),
                                    boxes.stream()
                                            .filter(CheckBox::isSelected)
                                            .map(CheckBox::getText)
                                            .toList())));
        });
    }

    void sync() {
        space.run(this::fetch, this::fetched);
    }

    /** Runs a decision, and says what it did. */
    void decide(Supplier<Change> decision) {
        space.run(decision, change -> {
            changed.run();
            space.say(Tone.GOOD, change.summary());
        });
    }

    private void pin(String fingerprint, String address) {
        if (address.isBlank()) {
            decide(() -> lists.addSigners(List.of(Pin.of(fingerprint))));
            return;
        }
        space.run(
                () -> {
                    // Both are checked before either is kept.
                    Pin pin = Pin.of(fingerprint);
                    lists.addSource(address);
                    lists.addSigners(List.of(pin));
                    return fetch();
                },
                this::fetched);
    }

    private void take(Optional<Path> signer, Optional<Path> list, boolean older) {
        if (list.isPresent()) {
            decide(() -> {
                signer.ifPresent(lists::addSigners);
                return lists.importFile(list.get(), older);
            });
        } else if (signer.isPresent()) {
            decide(() -> lists.addSigners(signer.get()));
        } else {
            space.say(Tone.BAD, space.words().get("file.missing"));
        }
    }

    private void addIssuer(@Nullable Path file, List<String> types) {
        if (file == null || types.isEmpty()) {
            space.say(Tone.BAD, space.words().get(file == null ? "file.missing" : "trust.types.missing"));
        } else {
            decide(() -> lists.addIssuer(file, types));
        }
    }

    private Sync.Report fetch() {
        return lists.sync((done, total, result) -> space.shell()
                .work()
                .onWindow(() ->
                        space.progress((double) done / total, space.words().get("sync.progress", done, total))));
    }

    private void fetched(Sync.Report report) {
        changed.run();
        List<Change> changes = report.results().stream()
                .flatMap(result -> result.change().stream())
                .toList();
        if (report.results().isEmpty()) {
            space.say(Tone.INFO, space.words().get("sync.nothing"));
        } else if (report.failures().isEmpty()) {
            space.say(
                    Tone.GOOD,
                    space.words()
                            .get(
                                    "sync.done",
                                    changes.stream()
                                            .mapToInt(change -> change.added().size())
                                            .sum(),
                                    changes.stream()
                                            .mapToInt(change -> change.removed().size())
                                            .sum()));
        } else {
            space.say(
                    Tone.BAD,
                    space.words()
                            .get(
                                    "sync.failed",
                                    report.failures().size(),
                                    report.results().size(),
                                    report.failures().get(0).sentence()));
        }
    }
}
