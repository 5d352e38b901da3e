package app.carded.ui.counter;

import static app.carded.ui.Widgets.button;
import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.with;

import app.carded.check.Outcome;
import app.carded.counter.Band;
import app.carded.counter.Counter;
import app.carded.evidence.Terms;
import app.carded.issuance.Finding;
import app.carded.settings.PolicySettings.Confidence;
import app.carded.ui.Words;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** A button for each range of age and level of confidence, so that one tap gives both. Each shows where it leads. */
final class EstimateCard {
    private static final List<Confidence> LEVELS = List.of(Confidence.BASIC, Confidence.STANDARD);

    private EstimateCard() {}

    static VBox of(Words words, Terms terms, Consumer<Finding.Estimate> onChosen) {
        GridPane grid = with(new GridPane(), "estimates");
        for (Confidence level : LEVELS) {
            ColumnConstraints half = new ColumnConstraints();
            half.setPercentWidth(100.0 / LEVELS.size());
            grid.getColumnConstraints().add(half);
            Label heading = label(words.get("confidence", level), "small", "muted", "centred");
            heading.setMaxWidth(Double.MAX_VALUE);
            grid.addColumn(LEVELS.indexOf(level), heading);
            for (Band band : Band.under(terms.requirement())) {
                grid.addColumn(LEVELS.indexOf(level), choice(words, band.with(level), terms, onChosen));
            }
        }
        VBox.setVgrow(grid, Priority.ALWAYS);
        return card(label(words.get("estimate"), "strong"), grid);
    }

    private static Button choice(
            Words words, Finding.Estimate estimate, Terms terms, Consumer<Finding.Estimate> onChosen) {
        Outcome outcome = Counter.outcomeOf(estimate, terms);
        String range = range(words, estimate);
        Button button = button(range, () -> onChosen.accept(estimate), "big", "estimate", outcome.code());
        button.setGraphic(icon(
                switch (outcome) {
                    case PASS -> Material2RoundAL.CHECK;
                    case FAIL -> Material2RoundAL.CLOSE;
                    default -> Material2RoundAL.CREDIT_CARD;
                }));
        button.setAccessibleText(String.join(
                ", ", range, words.get("confidence", estimate.confidence()), words.get("estimate.leads", outcome)));
        button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        GridPane.setVgrow(button, Priority.ALWAYS);
        return named(
                "estimate-" + estimate.youngest() + "-"
                        + estimate.confidence().name().toLowerCase(Locale.ROOT),
                button);
    }

    private static String range(Words words, Finding.Estimate estimate) {
        if (estimate.oldest().isEmpty()) {
            return estimate.youngest() + "+";
        }
        int oldest = estimate.oldest().getAsInt();
        return estimate.youngest() == 0 ? words.get("estimate.under", oldest + 1) : estimate.youngest() + "–" + oldest;
    }
}
