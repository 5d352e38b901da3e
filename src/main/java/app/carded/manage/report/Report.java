package app.carded.manage.report;

import app.carded.check.Shop;
import app.carded.journal.Span;
import app.carded.journal.Tally;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The checks of some days, counted every way at once. Making one reads them all: keep it off the window's thread. */
public final class Report {
    /** A row from a wrong clock must not stretch a chart over decades of empty days. */
    private static final int LONGEST_FILLED_DAYS = 731;

    private final Map<Breakdown, Map<Object, Counts>> counts = new EnumMap<>(Breakdown.class);
    private Counts total = Counts.NONE;

    /** One bar of a chart. The label is a day ({@code 2027-01-31}), an hour ({@code 18:00}) or the journal's code. */
    public record Line(String label, Counts counts) {}

    /** {@code source} hands every tally to the consumer that it is given. */
    public Report(Consumer<Consumer<Tally>> source) {
        source.accept(this::add);
        for (int hour = 0; hour < 24; hour++) {
            countsBy(Breakdown.HOUR).putIfAbsent(LocalTime.of(hour, 0), Counts.NONE);
        }
        fillQuietDays();
    }

    /** One shop's report, with days and hours in its time zone. */
    public static Report of(Shop shop, Days days) {
        ZoneId zone = shop.rulebook().rules().zone();
        Span span = days.in(zone);
        String name = shop.settings().store().name();
        return new Report(consumer -> shop.database()
                .scan(sql -> sql.forEach(
                        """
                        SELECT time, category, method, outcome, reason FROM journal
                        WHERE time >= ? AND time < ? AND kind = 'check'""",
                        row -> new Tally(
                                name,
                                LocalDateTime.ofInstant(Instant.ofEpochMilli(row.getLong(1)), zone),
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5),
                                1),
                        consumer,
                        span.from(),
                        span.until())));
    }

    public Counts total() {
        return total;
    }

    /** Days and hours in their order, quiet ones included; everything else with the most frequent first. */
    public List<Line> by(Breakdown breakdown) {
        Comparator<Line> byLabel = Comparator.comparing(Line::label);
        Comparator<Line> mostFirst =
                Comparator.comparingLong(line -> -line.counts().total());
        return countsBy(breakdown).entrySet().stream()
                .map(entry -> new Line(entry.getKey().toString(), entry.getValue()))
                .sorted(
                        breakdown == Breakdown.DAY || breakdown == Breakdown.HOUR
                                ? byLabel
                                : mostFirst.thenComparing(byLabel))
                .toList();
    }

    /** A header, then a row for each line. */
    public List<List<String>> table(Breakdown breakdown) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(breakdown.code(), "checks", "pass", "fail", "expired", "cancelled"));
        for (Line line : by(breakdown)) {
            Counts each = line.counts();
            rows.add(Stream.of(line.label(), each.total(), each.pass(), each.fail(), each.expired(), each.cancelled())
                    .map(Object::toString)
                    .toList());
        }
        return rows;
    }

    public void writeCsv(Writer out, Breakdown breakdown, Csv csv) {
        List<List<String>> rows = table(breakdown);
        csv.writeHeader(out, rows.get(0));
        rows.stream().skip(1).forEach(row -> csv.writeRow(out, row));
    }

    private void add(Tally tally) {
        total = total.plus(tally);
        for (Breakdown breakdown : Breakdown.values()) {
            countsBy(breakdown)
                    .compute(
                            breakdown.keyOf(tally),
                            (key, before) -> (before == null ? Counts.NONE : before).plus(tally));
        }
    }

    private void fillQuietDays() {
        Map<Object, Counts> days = countsBy(Breakdown.DAY);
        List<LocalDate> busy =
                days.keySet().stream().map(LocalDate.class::cast).sorted().toList();
        if (!busy.isEmpty() && busy.get(0).plusDays(LONGEST_FILLED_DAYS).isAfter(busy.get(busy.size() - 1))) {
            busy.get(0).datesUntil(busy.get(busy.size() - 1)).forEach(day -> days.putIfAbsent(day, Counts.NONE));
        }
    }

    private Map<Object, Counts> countsBy(Breakdown breakdown) {
        return counts.computeIfAbsent(breakdown, unused -> new HashMap<>());
    }
}
