package app.carded.manage.report;

import app.carded.age.Rules;
import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.journal.Entry;
import app.carded.manage.report.Pages.Column;
import app.carded.manage.report.RefusalsLog.Refused;
import app.carded.storage.StorageFailure;
import app.carded.storage.WholeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The PDF that an inspector is handed: totals, the state of the journal, and every refusal with its countersignature. */
public final class InspectorsReport {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final Shop shop;
    private final Days days;
    private final Rules rules;
    private final Locale language;
    private final RecordWords words;

    public InspectorsReport(Shop shop, Days days) {
        this.shop = shop;
        this.days = days;
        this.rules = shop.rulebook().rules();
        this.language = shop.settings().store().language();
        this.words = new RecordWords(language, rules);
    }

    /** Writes the file whole or not at all, in the shop's language. It takes seconds on a large journal. */
    public void write(Path file, String staff) {
        String title = words.text("title", shop.settings().store().name());
        WholeFile.write(file, draft -> {
            try (Pages pages = new Pages(title, language)) {
                Report report = Report.of(shop, days);
                pages.paragraph(title, 18);
                for (String line : facts(report)) {
                    pages.paragraph(line, 10);
                }
                counts(pages, report, Breakdown.CATEGORY, words::category);
                counts(pages, report, Breakdown.METHOD, words::method);
                refusals(pages);
                pages.save(draft);
            }
        });
        shop.journal()
                .action(staff, "inspection-report", days.equals(Days.ALL) ? "" : days.first() + " to " + days.last());
    }

    private List<String> facts(Report report) {
        List<Report.Line> byDay = report.by(Breakdown.DAY);
        String today = rules.today(shop.clock().instant()).toString();
        Object first = days.first().equals(Days.ALL.first())
                ? byDay.stream().findFirst().map(Report.Line::label).orElse(today)
                : days.first();
        Object last = days.last().equals(Days.ALL.last()) ? today : days.last();
        return List.of(
                words.text(
                        "period", first, last, rules.zone(), time(shop.clock().instant())),
                words.text("law", rules.source()),
                words.text("totals", report.total().total(), new RefusalsLog(shop).count(days, false)),
                integrity());
    }

    private String integrity() {
        try {
            return words.text("intact", shop.journal().verify());
        } catch (StorageFailure unreadable) {
            throw unreadable;
        } catch (Refusal altered) {
            return words.text("altered");
        }
    }

    private void counts(Pages pages, Report report, Breakdown breakdown, UnaryOperator<String> label)
            throws IOException {
        pages.table(
                words.text("by." + breakdown.code()),
                List.of(
                        column(breakdown.code(), 40),
                        column("checks", 15),
                        column("pass", 15),
                        column("fail", 15),
                        column("unfinished", 15)));
        for (Report.Line line : report.by(breakdown)) {
            Counts counts = line.counts();
            pages.row(Stream.of(
                            label.apply(line.label()),
                            counts.total(),
                            counts.pass(),
                            counts.fail(),
                            counts.expired() + counts.cancelled())
                    .map(Object::toString)
                    .toList());
        }
    }

    private void refusals(Pages pages) throws IOException {
        pages.table(
                words.text("refusals"),
                List.of(
                        column("time", 10),
                        column("category", 12),
                        column("reason", 19),
                        column("method", 12),
                        column("staff", 10),
                        column("reference", 19),
                        column("countersigned", 18)));
        new RefusalsLog(shop).forEach(days, false, refused -> {
            try {
                pages.row(cells(refused));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private List<String> cells(Refused refused) {
        Entry entry = refused.entry();
        return List.of(
                time(entry.time()),
                words.category(entry.category()),
                words.reason(entry.reason()),
                words.method(entry.method()),
                entry.staff(),
                entry.reference(),
                refused.countersignature()
                        .map(signature -> signature.manager() + ", " + time(signature.time()))
                        .orElseGet(() -> words.text("unsigned")));
    }

    private Column column(String key, int percent) {
        return new Column(words.text("column." + key), percent);
    }

    private String time(Instant time) {
        return TIME.format(time.atZone(rules.zone()));
    }
}
