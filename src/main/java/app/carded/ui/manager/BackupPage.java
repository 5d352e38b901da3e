package app.carded.ui.manager;

import app.carded.check.Rulebook;
import app.carded.manage.backup.Backup;
import app.carded.manage.backup.Restore;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Backing up, restoring, and how long the journal keeps its rows. */
record BackupPage(Office office) {
    private static final int MOST_MONTHS = 120;

    /** The kiosk is stopped while a restore waits, and nobody is signed in. */
    private static final Duration RESTORE_PATIENCE = Duration.ofMinutes(5);

    Node view() {
        return office.load(rulebook -> {
            Workspace space = office.space();
            int months = rulebook.settings().journal().retentionMonths();
            SettingsForm form = new SettingsForm(office);
            form.form().button("backup.make", "backup.now", Material2RoundAL.BACKUP, () -> backUp(rulebook));
            form.form()
                    .button(
                            "backup.restore",
                            "restore.now",
                            Material2RoundMZ.RESTORE,
                            () -> space.confirm("restore", "", this::restore))
                    .setDisable(space.shell().isPractice());
            form.form()
                    .button(
                            "journal.verify",
                            "journal.verify.now",
                            Material2RoundAL.FACT_CHECK,
                            () -> space.run(
                                    office.shop().journal()::verify,
                                    rows -> space.say(Tone.GOOD, office.words().get("journal.sound", rows))));
            form.number("journal.retention_months", months, 0, MOST_MONTHS);
            return Workspace.over(
                    form.form().view(),
                    space.mainAction("save", Material2RoundAL.CHECK, () -> saveRetention(form.changes(), months)));
        });
    }

    /** A shorter time deletes rows within minutes, so it is asked about first. */
    private void saveRetention(Map<String, Object> changes, int before) {
        Runnable save = () -> office.act(() -> office.editor().set(changes), "saved");
        if (changes.get("journal.retention_months") instanceof Integer months
                && months > 0
                && (before == 0 || months < before)) {
            office.space().confirm("journal.shorten", String.valueOf(months), save);
        } else {
            save.run();
        }
    }

    private void backUp(Rulebook rulebook) {
        Workspace space = office.space();
        Words words = office.words();
        Form form = new Form(words);
        PasswordField passphrase = form.secret("backup.passphrase");
        PasswordField again = form.secret("backup.again");
        String name = "carded-"
                + DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm")
                        .format(office.shop()
                                .clock()
                                .instant()
                                .atZone(rulebook.rules().zone()))
                + Backup.SUFFIX;
        space.sheet(words.get("backup.now"), form.view(), space.mainAction("file.save", Material2RoundMZ.SAVE, () -> {
            String typed = passphrase.getText();
            if (typed.length() < Backup.SHORTEST_PASSPHRASE || !typed.equals(again.getText())) {
                space.say(Tone.BAD, words.get("backup.differs", Backup.SHORTEST_PASSPHRASE));
            } else {
                office.save("backup.now", name, file -> new Backup(office.shop()).write(file, typed, office.by()));
            }
        }));
    }

    private void restore() {
        Restore restore = new Restore(office.shop().home(), office.shop().clock());
        Machine machine = office.door().machine();
        String by = office.by();
        machine.reopen().accept((shell, done) -> {
            RestoreScreen screen =
                    new RestoreScreen(new Workspace(shell, machine.files().apply(shell)), restore, by, done, done);
            shell.show(screen);
            screen.leaveAfter(RESTORE_PATIENCE);
        });
    }
}
