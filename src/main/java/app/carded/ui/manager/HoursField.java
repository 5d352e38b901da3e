package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.quiet;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.spacer;

import app.carded.age.SaleHours;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundAL;

/** Hours of sale, a line for each span: from a day to a day, and from a time to a time. */
final class HoursField {
    private static final SaleHours USUAL = SaleHours.parse("08:00-22:00");

    private final Workspace space;
    private final VBox lines = column();
    private final Map<Node, Supplier<String>> spans = new LinkedHashMap<>();

    HoursField(Workspace space, List<SaleHours> hours) {
        this.space = space;
        hours.forEach(this::add);
    }

    Node view() {
        VBox caption = new VBox(
                label(space.words().get("hours"), "strong"), label(space.words().get("hours.hint"), "small", "muted"));
        return new VBox(
                6, row(caption, spacer(), space.action("hours.add", Material2RoundAL.ADD, () -> add(USUAL))), lines);
    }

    /** As {@code kiosk.toml} has them. */
    List<String> written() {
        return spans.values().stream().map(Supplier::get).toList();
    }

    static String shown(SaleHours span, Locale language) {
        DayOfWeek first = first(span);
        String days = first.getDisplayName(TextStyle.SHORT, language)
                + (span.days().size() == 1 ? "" : "–" + last(span).getDisplayName(TextStyle.SHORT, language));
        return days + " " + span.opens() + "–" + span.closes();
    }

    private void add(SaleHours span) {
        ComboBox<DayOfWeek> first = day("hours.first", first(span));
        ComboBox<DayOfWeek> last = day("hours.last", last(span));
        ComboBox<LocalTime> opens = time("hours.opens", span.opens());
        ComboBox<LocalTime> closes = time("hours.closes", span.closes());
        HBox line = row(first, new Label("–"), last, spacer(), opens, new Label("–"), closes);
        Button remove = named("hours-remove", quiet("", Material2RoundAL.DELETE, () -> {
            spans.remove(line);
            lines.getChildren().remove(line);
        }));
        remove.setAccessibleText(space.words().get("trust.remove"));
        line.getChildren().add(remove);
        spans.put(
                line,
                () -> code(first.getValue()) + "-" + code(last.getValue()) + " " + opens.getValue() + "-"
                        + closes.getValue());
        lines.getChildren().add(line);
    }

    private ComboBox<DayOfWeek> day(String key, DayOfWeek value) {
        return spoken(
                key,
                Form.combo(
                        List.of(DayOfWeek.values()),
                        value,
                        day -> day.getDisplayName(TextStyle.FULL, space.words().language())));
    }

    private ComboBox<LocalTime> time(String key, LocalTime value) {
        Stream<LocalTime> halfHours =
                IntStream.range(0, 48).mapToObj(half -> LocalTime.MIDNIGHT.plusMinutes(30L * half));
        return spoken(
                key,
                Form.combo(
                        Stream.concat(halfHours, Stream.of(value))
                                .distinct()
                                .sorted()
                                .toList(),
                        value,
                        LocalTime::toString));
    }

    private <T extends Node> T spoken(String key, T control) {
        control.setAccessibleText(space.words().get(key));
        return named(Form.id(key), control);
    }

    /** A span's days follow one another, maybe over a weekend. */
    private static DayOfWeek first(SaleHours span) {
        return span.days().stream()
                .filter(day -> !span.days().contains(day.minus(1)))
                .findFirst()
                .orElse(DayOfWeek.MONDAY);
    }

    private static DayOfWeek last(SaleHours span) {
        return first(span).plus(span.days().size() - 1L);
    }

    private static String code(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }
}
