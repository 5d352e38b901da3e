package app.carded.ui.manager;

import static app.carded.ui.Widgets.banner;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.quiet;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.with;

import app.carded.manage.doctor.Diagnosis;
import app.carded.manage.doctor.Finding;
import app.carded.manage.doctor.Level;
import app.carded.manage.doctor.Topic;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** The doctor's findings under one verdict, with what needs the manager first. */
public final class Findings {
    private Findings() {}

    public static Node of(Diagnosis diagnosis, Words words) {
        return of(diagnosis, words, topic -> Optional.empty());
    }

    /** {@code wayTo} leads to the page on which a topic is put right, where there is one. */
    static Node of(Diagnosis diagnosis, Words words, Function<Topic, Optional<Runnable>> wayTo) {
        Level worst = diagnosis.worst();
        VBox lines = with(new VBox(), "form");
        diagnosis.findings().stream()
                .sorted(Comparator.comparing(Finding::level).reversed())
                .forEach(finding -> Form.append(lines, line(finding, words, wayTo.apply(finding.topic()))));
        ScrollPane scroll = Form.scroll(lines);
        scroll.setFocusTraversable(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Node verdict =
                with(banner(worst == Level.NOTE ? Tone.GOOD : tone(worst), words.get("verdict", worst)), "strong");
        return named("findings", column(verdict, scroll));
    }

    private static Node line(Finding finding, Words words, Optional<Runnable> way) {
        String title = words.get("topic", finding.topic());
        VBox text = new VBox(label(title, "strong"), label(finding.sentence(), "small", "muted"));
        text.setPrefWidth(0);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox line = with(row(text, Roster.badge(words.get("level", finding.level()), tone(finding.level()))), "field");
        way.filter(unused -> finding.level() != Level.OK).ifPresent(go -> {
            Button button = named("mend-" + finding.topic().code(), quiet("", Material2RoundAL.ARROW_FORWARD, go));
            button.setAccessibleText(title);
            button.setMinWidth(Region.USE_PREF_SIZE);
            line.getChildren().add(button);
        });
        return line;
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
