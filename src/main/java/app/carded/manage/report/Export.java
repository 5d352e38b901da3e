package app.carded.manage.report;

import app.carded.check.Shop;
import app.carded.input.Json;
import app.carded.journal.Entry;
import app.carded.journal.Row;
import java.io.Writer;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;

/** Streams the journal's checks, or its manager's actions, oldest first. */
public record Export(Shop shop, Entry.Kind kind, Days days) {
    private static final List<String> CHECK_COLUMNS =
            List.of("check", "time", "category", "outcome", "reason", "reference", "method", "staff", "note", "row");
    private static final List<String> ACTION_COLUMNS = List.of("time", "action", "staff", "detail", "check", "row");

    public void writeCsv(Writer out, Csv csv) {
        ZoneId zone = zone();
        csv.writeHeader(out, columns());
        forEach(row -> csv.writeRow(out, cells(row, csv.time(row.entry().time(), zone))));
    }

    /** An array of objects whose members are all strings. */
    public void writeJson(Writer out) {
        List<String> columns = columns();
        try (JsonGenerator json = Json.mapper()
                .writer()
                .withoutFeatures(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .createGenerator(out)) {
            json.writeStartArray();
            forEach(row -> {
                List<String> cells = cells(row, row.entry().time().toString());
                json.writeStartObject();
                for (int i = 0; i < cells.size(); i++) {
                    json.writeStringProperty(columns.get(i), cells.get(i));
                }
                json.writeEndObject();
            });
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }

    private void forEach(Consumer<Row> consumer) {
        shop.journal().forEach(kind, days.in(zone()), consumer);
    }

    private ZoneId zone() {
        return shop.rulebook().rules().zone();
    }

    private List<String> columns() {
        return kind == Entry.Kind.CHECK ? CHECK_COLUMNS : ACTION_COLUMNS;
    }

    private List<String> cells(Row row, String time) {
        Entry entry = row.entry();
        String seq = Long.toString(row.seq());
        return kind == Entry.Kind.CHECK
                ? List.of(
                        entry.check(),
                        time,
                        entry.category(),
                        entry.outcome(),
                        entry.reason(),
                        entry.reference(),
                        entry.method(),
                        entry.staff(),
                        entry.note(),
                        seq)
                : List.of(time, entry.reason(), entry.staff(), entry.note(), entry.check(), seq);
    }
}
