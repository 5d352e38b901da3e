package app.carded.ui.manager;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import app.carded.manage.report.Days;
import app.carded.manage.report.RefusalsLog;
import app.carded.settings.SettingsFile;
import app.carded.ui.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class RecordPagesTest extends InTheOffice {
    private static final String PASSPHRASE = "correct horse battery";

    @Test
    void the_charts_count_the_chosen_days_every_way() {
        trade(900);
        enter("#section-reports");
        await("#chart");
        assertThat(((Label) await("#count-all")).getText()).isEqualTo("900");
        assertThat(((Label) await("#count-fail")).getText()).isEqualTo("100");
        picture("manager-reports");
        choose("#breakdown", "By goods");
        assertThat(await("#chart").getAccessibleText()).isEqualTo("Alcohol: 675, Tobacco: 225");
        for (String breakdown : List.of("By hour", "By method", "By reason")) {
            choose("#breakdown", breakdown);
            shot("manager-" + breakdown.replace(' ', '-'));
        }
        choose("#period", "7 days");
        assertThat(Integer.valueOf(((Label) await("#count-all")).getText())).isBetween(100, 300);
        resize(1920, 1080);
        shot("manager-full-hd");
    }

    @Test
    void refusals_are_countersigned_and_exported_under_the_managers_name() {
        trade(45);
        RefusalsLog log = new RefusalsLog(kiosk.shop());
        enter("#section-reports", "#tab-refusals", "#refusals-sign");
        done();
        picture("manager-refusals");
        assertThat(log.count(Days.ALL, true)).isEqualTo(4);
        pressAll("#refusals-sign-all", "#confirm");
        done();
        assertThat(log.count(Days.ALL, true)).isZero();

        press("#tab-export");
        pick("#export-refusals", folder.resolve("refusals.csv"));
        done();
        assertThat(folder.resolve("refusals.csv"))
                .content(UTF_8)
                .hasLineCount(6)
                .contains("Marta");
        pick("#export-inspector", folder.resolve("inspector.pdf"));
        awaitText("inspector.pdf");
        assertThat(folder.resolve("inspector.pdf")).binaryContent().startsWith("%PDF".getBytes(UTF_8));
        assertThat(actions()).contains("Marta: export");
    }

    @Test
    void a_shorter_retention_is_asked_about_first() {
        enter("#section-backup", "#journal-verify");
        awaitText("The journal is intact");
        picture("manager-backup");
        fill("#journal-retention-months", "3");
        press("#save");
        await("#confirm");
        assertThat(settings().journal().retentionMonths()).isEqualTo(12);
        press("#confirm");
        done();
        assertThat(settings().journal().retentionMonths()).isEqualTo(3);
    }

    @Test
    void a_backup_is_made_while_running_and_restored_once_the_kiosk_has_stopped() {
        Path backup = folder.resolve("shop.backup");
        String name = settings().store().name();
        enter("#section-backup", "#backup-make");
        fill("#backup-passphrase", PASSPHRASE);
        press("#file-save");
        awaitText("the same passphrase twice");
        fill("#backup-again", PASSPHRASE);
        pick("#file-save", backup);
        done();
        kiosk.set("store.name", "Renamed since");

        pressAll("#backup-restore", "#confirm");
        until("the window asks to be reopened", () -> desk.shell().meanwhile().isPresent());
        BiConsumer<Shell, Runnable> meanwhile = desk.shell().meanwhile().orElseThrow();
        assertThatCode(this::closeWindow).doesNotThrowAnyException();
        AtomicBoolean reopened = new AtomicBoolean();
        Shell second = shell();
        onFx(() -> meanwhile.accept(second, () -> reopened.set(true)));
        pick("#restore-file", backup);
        fill("#restore-passphrase", PASSPHRASE);
        press("#restore-now");
        await("#restored");
        shot("manager-restored");
        press("#open-kiosk");
        until("the kiosk is started again", reopened::get);
        assertThat(new SettingsFile(kiosk.home()).read().store().name()).isEqualTo(name);
    }
}
