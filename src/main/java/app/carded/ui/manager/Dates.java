package app.carded.ui.manager;

import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;

import app.carded.check.Rulebook;
import app.carded.manage.report.Days;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.converter.LocalDateStringConverter;
import org.jspecify.annotations.Nullable;

/** The days that the reports cover, which stay as the manager turns from page to page. */
final class Dates {
    private static final List<Integer> USUAL_LENGTHS = List.of(1, 7, 30, 90, 365);
    private static final int FIRST_LENGTH = 30;

    // Read by the threads that load a page.
    private volatile @Nullable Days chosen;

    Days days(Office office, Rulebook rulebook) {
        Days days = chosen;
        return days == null ? Days.upTo(today(office, rulebook), FIRST_LENGTH) : days;
    }

    HBox picker(Office office, Rulebook rulebook) {
        Days days = days(office, rulebook);
        LocalDate today = today(office, rulebook);
        Consumer<Days> choose = next -> {
            chosen = next;
            office.refresh();
        };
        ComboBox<Integer> usual = named(
                "period",
                Form.combo(
                        USUAL_LENGTHS,
                        USUAL_LENGTHS.stream()
                                .filter(length -> Days.upTo(today, length).equals(days))
                                .findFirst()
                                .orElse(null),
                        length -> length == 1
                                ? office.words().get("period.today")
                                : office.words().get("period.days", length)));
        usual.setPromptText(office.words().get("period"));
        usual.setAccessibleText(office.words().get("period"));
        Form.whenChosen(usual, length -> choose.accept(Days.upTo(today, length)));
        return row(
                usual,
                day(
                        office,
                        "period.from",
                        days.first(),
                        first -> choose.accept(new Days(first, Collections.max(List.of(first, days.last()))))),
                new Label("–"),
                day(
                        office,
                        "period.to",
                        days.last(),
                        last -> choose.accept(new Days(Collections.min(List.of(last, days.first())), last))));
    }

    private static DatePicker day(Office office, String key, LocalDate value, Consumer<LocalDate> choose) {
        DatePicker picker = named(Form.id(key), new DatePicker(value));
        DateTimeFormatter format = DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(office.words().language());
        picker.setConverter(new LocalDateStringConverter(format, format));
        picker.setEditable(false);
        picker.setAccessibleText(office.words().get(key));
        Form.whenChosen(picker, choose);
        return picker;
    }

    private static LocalDate today(Office office, Rulebook rulebook) {
        return rulebook.rules().today(office.shop().clock().instant());
    }
}
