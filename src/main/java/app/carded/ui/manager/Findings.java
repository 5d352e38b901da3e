package app.carded.ui.manager;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.with;

import app.carded.manage.doctor.Diagnosis;
import app.carded.manage.doctor.Finding;
import app.carded.manage.doctor.Level;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.util.Comparator;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The doctor's findings under one verdict, with what needs the manager first. */
public final class Findings {
    private Findings() {}

    public static Node of(Diagnosis diagnosis, Words words) {
        Level worst = diagnosis.worst();
        VBox lines = with(new VBox(), "form");
        diagnosis.findings().stream()
                .sorted(Comparator.comparing(Finding::level).reversed())
                .forEach(finding -> Form.append(lines, line(finding, words)));
        ScrollPane scroll = Form.scroll(lines);
        scroll.setFocusTraversable(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Node verdict =
                with(banner(worst == Level.NOTE ? Tone.GOOD : tone(worst), words.get("verdict", worst)), "strong");
        return named("findings", column(verdict, scroll));
    }

    private static Node line(Finding finding, Words words) {
        String title = words.get("topic", finding.topic());
        VBox text = new VBox(label(title, "strong"), label(finding.sentence(), "small", "muted"));
        text.setPrefWidth(0);
        HBox.setHgrow(text, Priority.ALWAYS);
        return with(row(text, Roster.badge(words.get("level", finding.level()), tone(finding.level()))), "field");
    }

    private static Tone tone(Level level) {
        return switch (level) {
            case OK -> Tone.GOOD;
            case NOTE -> Tone.INFO;
            case WARNING -> Tone.WARNING;
            case STOP -> Tone.BAD;
        };
    }
}
