package app.carded.ui.counter;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.cli.Desk;
import app.carded.journal.Entry;
import app.carded.practice.counter.PracticeStaff;
import app.carded.ui.OnScreen;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PracticeControlsTest extends OnScreen {
    @Test
    void the_demo_shows_an_estimate_taken_away_shown_again_and_revoked_and_a_scanned_licence() {
        Desk desk = openPractice();
        await("#practice-take");
        ScrollPane pane = (ScrollPane) await("#practice");
        tap("#in-person-alcohol");
        await("#sign-in");
        write(PracticeStaff.PIN).type(KeyCode.ENTER);
        tap("#estimate-30-standard");
        tap("#take-away");
        await("#offer-qr");
        onFx(() -> pane.setVvalue(1));
        shot("counter-demo");
        tap("#practice-take");
        await("#collected");
        shot("counter-collected");

        tap("#practice-present");
        await("#pass");
        tap("#practice-revoke");
        awaitText("has revoked it");
        tap("#practice-present");
        await("#fail");

        tap("#in-person");
        await("#choices");
        tap("#practice-licence-adult");
        tap("#card-matches");
        await("#pass");

        List<String> rows = new ArrayList<>();
        desk.kiosk()
                .shop()
                .journal()
                .forEach(
                        Entry.Kind.CHECK,
                        row -> rows.add(row.entry().method() + " " + row.entry().reason()));
        assertThat(rows).containsExactly("estimate ok", "w3c ok", "w3c revoked", "document-scan ok");
    }
}
