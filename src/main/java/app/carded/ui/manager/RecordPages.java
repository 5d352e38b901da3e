package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.spacer;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.check.Shop;
import app.carded.journal.Entry;
import app.carded.manage.report.Breakdown;
import app.carded.manage.report.Csv;
import app.carded.manage.report.Days;
import app.carded.manage.report.Export;
import app.carded.manage.report.InspectorsReport;
import app.carded.manage.report.RecordWords;
import app.carded.manage.report.RefusalsLog;
import app.carded.manage.report.RefusalsLog.Refused;
import app.carded.manage.report.Report;
import app.carded.storage.WholeFile;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.manager.Roster.Line;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The refusals log, and the files that an inspector or a spreadsheet gets. */
record RecordPages(Office office) {
    private static final int MOST_SHOWN = 1000;

    Node refusals() {
        RefusalsLog log = new RefusalsLog(office.shop());
        Workspace space = office.space();
        return office.load(
                rulebook -> {
                    Days days = office.dates().days(office, rulebook);
                    return Map.entry(log.latest(days, false, MOST_SHOWN), log.count(days, true));
                },
                (rulebook, read) -> {
                    Words words = office.words();
                    Days days = office.dates().days(office, rulebook);
                    RecordWords names = new RecordWords(words.language(), rulebook.rules());
                    Roster<Refused> roster = new Roster<>(
                            read.getKey(),
                            words.get("tab.refusals"),
                            words.get("refusals.none"),
                            refused -> line(refused, names));
                    read.getKey().stream()
                            .filter(refused -> refused.countersignature().isEmpty())
                            .findFirst()
                            .ifPresent(roster::select);
                    Button signAll = space.mainAction(
                            "refusals.sign-all",
                            Material2RoundAL.DONE_ALL,
                            () -> space.confirm(
                                    "refusals.sign-all",
                                    String.valueOf(read.getValue()),
                                    () -> office.act(
                                            () -> log.countersignAll(days, office.manager()), "refusals.signed")));
                    signAll.setDisable(read.getValue() == 0);
                    HBox controls = office.dates().picker(office, rulebook);
                    controls.getChildren()
                            .addAll(
                                    spacer(),
                                    label(words.get("refusals.unsigned", read.getValue()), "small", "strong"));
                    return Workspace.over(
                            column(controls, roster.view()),
                            label(
                                    read.getKey().size() == MOST_SHOWN ? words.get("refusals.latest", MOST_SHOWN) : "",
                                    "small",
                                    "muted"),
                            roster.action(
                                    space,
                                    "refusals.sign",
                                    Material2RoundAL.CHECK,
                                    refused -> refused.countersignature().isEmpty(),
                                    refused -> office.act(
                                            () -> log.countersign(
                                                    refused.entry().check(), office.manager()),
                                            "refusals.signed")),
                            signAll);
                });
    }

    Node export() {
        Shop shop = office.shop();
        return office.load(rulebook -> {
            Days days = office.dates().days(office, rulebook);
            Csv csv = Csv.forSpreadsheetIn(office.words().language());
            Form form = new Form(office.words());
            form.button(
                    "export.inspector",
                    "export.pdf",
                    Material2RoundMZ.PICTURE_AS_PDF,
                    () -> office.save(
                            "export.inspector",
                            fileName("inspector", days, "pdf"),
                            file -> new InspectorsReport(shop, days).write(file, office.by())));
            csv(form, "checks", days, out -> new Export(shop, Entry.Kind.CHECK, days).writeCsv(out, csv));
            csv(form, "refusals", days, out -> new RefusalsLog(shop).writeCsv(out, days, false, csv));
            csv(form, "days", days, out -> Report.of(shop, days).writeCsv(out, Breakdown.DAY, csv));
            csv(form, "actions", days, out -> new Export(shop, Entry.Kind.ACTION, days).writeCsv(out, csv));
            return column(office.dates().picker(office, rulebook), form.view());
        });
    }

    private void csv(Form form, String name, Days days, Consumer<Writer> content) {
        form.button(
                "export." + name,
                "export.csv",
                Material2RoundMZ.TABLE_CHART,
                () -> office.save("export." + name, fileName(name, days, "csv"), file -> {
                    WholeFile.write(file, draft -> {
                        try (Writer out = Files.newBufferedWriter(draft, UTF_8)) {
                            content.accept(out);
                        }
                    });
                    office.shop()
                            .journal()
                            .action(office.by(), "export", name + " from " + days.first() + " to " + days.last());
                }));
    }

    private Line line(Refused refused, RecordWords names) {
        Entry entry = refused.entry();
        String detail = Stream.of(
                        names.reason(entry.reason()), names.method(entry.method()), entry.staff(), entry.reference())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
        return new Line(
                office.time(entry.time()) + "  ·  " + names.category(entry.category()),
                detail,
                refused.countersignature()
                        .map(signed -> office.words().get("refusals.signed-by", signed.manager()))
                        .orElse(office.words().get("refusals.open")),
                refused.countersignature().isPresent() ? Tone.GOOD : Tone.WARNING);
    }

    private static String fileName(String name, Days days, String suffix) {
        return name + "-" + days.first() + "-" + days.last() + "." + suffix;
    }
}
