package app.carded.ui.manager;

import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.spacer;
import static app.carded.ui.Widgets.with;

import app.carded.manage.report.Breakdown;
import app.carded.manage.report.Counts;
import app.carded.manage.report.RecordWords;
import app.carded.manage.report.Report;
import app.carded.ui.Words;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.StackedBarChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The checks of some days, as figures and as a chart. */
record ChartsPage(Office office) {
    private static final List<Breakdown> CHARTS =
            List.of(Breakdown.DAY, Breakdown.HOUR, Breakdown.CATEGORY, Breakdown.METHOD, Breakdown.REASON);
    private static final int MOST_DAYS = 92;
    private static final int MOST_NAMED_BARS = 10;

    Node view() {
        return office.load(
                rulebook -> Report.of(office.shop(), office.dates().days(office, rulebook)), (rulebook, report) -> {
                    Words words = office.words();
                    StackPane place = with(new StackPane(), "panel", "chart-panel");
                    place.setMinSize(0, 0);
                    VBox.setVgrow(place, Priority.ALWAYS);
                    ComboBox<Breakdown> by =
                            named("breakdown", Form.combo(CHARTS, null, each -> words.get("by", each)));
                    by.setAccessibleText(words.get("tab.charts"));
                    by.valueProperty()
                            .addListener((property, was, breakdown) -> place.getChildren()
                                    .setAll(
                                            report.total().total() == 0
                                                    ? label(words.get("charts.none"), "muted")
                                                    : chart(
                                                            bars(
                                                                    report,
                                                                    breakdown,
                                                                    new RecordWords(
                                                                            words.language(), rulebook.rules())),
                                                            breakdown)));
                    by.setValue(Breakdown.DAY);
                    HBox controls = office.dates().picker(office, rulebook);
                    controls.getChildren().addAll(spacer(), by);
                    Counts total = report.total();
                    return column(
                            controls,
                            row(
                                    figure("all", total.total()),
                                    figure("pass", total.pass()),
                                    figure("fail", total.fail()),
                                    figure("unfinished", unfinished(total))),
                            place);
                });
    }

    private Node figure(String name, long count) {
        VBox figure = with(
                card(
                        named(
                                "count-" + name,
                                label(String.format(office.words().language(), "%,d", count), "title")),
                        label(office.words().get("count." + name), "small", "muted")),
                "figure");
        HBox.setHgrow(figure, Priority.ALWAYS);
        return figure;
    }

    /** A long run of days is drawn by month, and the rarest of many names as one bar. */
    private Map<String, Counts> bars(Report report, Breakdown breakdown, RecordWords names) {
        List<Report.Line> lines = report.by(breakdown);
        DateTimeFormatter day = DateTimeFormatter.ofPattern(
                lines.size() > MOST_DAYS ? "MMM uuuu" : "d MMM", office.words().language());
        Map<String, Counts> bars = new LinkedHashMap<>();
        for (Report.Line line : lines) {
            String name = switch (breakdown) {
                case DAY -> day.format(LocalDate.parse(line.label()));
                case CATEGORY -> names.category(line.label());
                case METHOD -> names.method(line.label());
                case REASON -> names.reason(line.label());
                case HOUR, SHOP -> line.label();
            };
            bars.merge(
                    !isTime(breakdown) && bars.size() >= MOST_NAMED_BARS
                            ? office.words().get("charts.others")
                            : name,
                    line.counts(),
                    ChartsPage::sum);
        }
        return bars;
    }

    private Node chart(Map<String, Counts> bars, Breakdown breakdown) {
        List<String> order = new ArrayList<>(bars.keySet());
        if (!isTime(breakdown)) {
            // An upright axis starts at the bottom.
            Collections.reverse(order);
        }
        CategoryAxis names = new CategoryAxis(FXCollections.observableList(order));
        NumberAxis counts =
                countAxis(bars.values().stream().mapToLong(Counts::total).max().orElse(0));
        StackedBarChart<?, ?> chart = isTime(breakdown)
                ? filled(new StackedBarChart<>(names, counts), bars, (name, count) -> new XYChart.Data<>(name, count))
                : filled(new StackedBarChart<>(counts, names), bars, (name, count) -> new XYChart.Data<>(count, name));
        chart.setCategoryGap(bars.size() > 40 ? 2 : bars.size() < 4 ? 28 : 5);
        chart.setVerticalGridLinesVisible(!isTime(breakdown));
        chart.setHorizontalGridLinesVisible(isTime(breakdown));
        chart.setFocusTraversable(true);
        chart.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        chart.setAccessibleText(bars.entrySet().stream()
                .map(bar -> bar.getKey() + ": " + bar.getValue().total())
                .collect(Collectors.joining(", ")));
        return named("chart", chart);
    }

    private <X, Y> StackedBarChart<X, Y> filled(
            StackedBarChart<X, Y> chart, Map<String, Counts> bars, BiFunction<String, Long, XYChart.Data<X, Y>> point) {
        chart.setAnimated(false);
        BiConsumer<String, ToLongFunction<Counts>> add = (key, count) -> {
            XYChart.Series<X, Y> series = new XYChart.Series<>();
            series.setName(office.words().get(key));
            bars.forEach((name, counts) -> series.getData().add(point.apply(name, count.applyAsLong(counts))));
            chart.getData().add(series);
        };
        add.accept("count.pass", Counts::pass);
        add.accept("count.fail", Counts::fail);
        add.accept("count.unfinished", ChartsPage::unfinished);
        return chart;
    }

    /** Left to itself the axis would mark half a check. */
    private static NumberAxis countAxis(long most) {
        long step = Stream.iterate(1L, power -> power * 10)
                .limit(18)
                .flatMap(power -> Stream.of(power, 2 * power, 5 * power))
                .filter(each -> each * 5 >= most)
                .findFirst()
                .orElseThrow();
        NumberAxis axis = new NumberAxis(0, Math.max(1, Math.ceil((double) most / step)) * step, (double) step);
        axis.setMinorTickVisible(false);
        return axis;
    }

    private static boolean isTime(Breakdown breakdown) {
        return breakdown == Breakdown.DAY || breakdown == Breakdown.HOUR;
    }

    private static long unfinished(Counts counts) {
        return counts.expired() + counts.cancelled();
    }

    private static Counts sum(Counts one, Counts other) {
        return new Counts(
                one.pass() + other.pass(),
                one.fail() + other.fail(),
                one.expired() + other.expired(),
                one.cancelled() + other.cancelled());
    }
}
