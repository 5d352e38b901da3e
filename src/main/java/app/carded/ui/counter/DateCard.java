package app.carded.ui.counter;

import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.with;

import app.carded.counter.DateOrder;
import app.carded.ui.NumberPad;
import app.carded.ui.Shell;
import app.carded.ui.Words;
import java.time.LocalDate;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A date of birth by digits. It is on the screen only while it is being typed. */
final class DateCard {
    private final NumberPad pad;
    private final VBox view;

    DateCard(Shell shell, DateOrder order, LocalDate today, Consumer<String> onTyped) {
        Words words = shell.words(DateCard.class);
        Label advice = named("date-advice", label(words.get("date.confirm"), "small", "muted"));
        pad = NumberPad.plain(shell, DateOrder.DIGITS, digits -> {
            if (order.birthDate(digits, today).isPresent()) {
                onTyped.accept(digits);
            } else {
                advice.setText(words.get("date.impossible"));
                advice.getStyleClass().add("wrong");
            }
        });
        pad.digits().addListener(changed -> {
            advice.setText(words.get("date.confirm"));
            advice.getStyleClass().removeAll("wrong");
        });
        Label date = named("date", with(new Label(), "date"));
        date.setMaxWidth(Double.MAX_VALUE);
        date.textProperty()
                .bind(pad.digits().map(digits -> masked(digits, order.pattern(), words.get("date.letters"))));
        view = with(card(label(words.get("date"), "strong"), date, pad, advice), "date-card");
    }

    VBox view() {
        return view;
    }

    void clear() {
        pad.clear();
    }

    /** Such as {@code 14 / 0M / YYYY}. {@code letters} stand for a day, a month and a year in the shop's language. */
    private static String masked(String digits, String pattern, String letters) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            char field = pattern.charAt(i);
            text.append(i > 0 && field != pattern.charAt(i - 1) ? " / " : "")
                    .append(i < digits.length() ? digits.charAt(i) : letters.charAt("dMu".indexOf(field)));
        }
        return text.toString();
    }
}
