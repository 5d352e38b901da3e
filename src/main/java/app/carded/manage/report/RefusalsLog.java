package app.carded.manage.report;

import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.journal.Entry;
import app.carded.journal.Row;
import app.carded.journal.Span;
import app.carded.staff.Member;
import app.carded.staff.Role;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The checks that failed, except a cashier's estimate, after which the customer is only asked for proof. A manager's
 * countersignature is a row of its own in the journal, never an edit.
 */
public record RefusalsLog(Shop shop) {
    private static final String COUNTERSIGNED = "countersigned";
    private static final String REFUSALS = """
            SELECT refusal.*, signature.staff AS manager, signature.time AS signed
            FROM journal refusal
            LEFT JOIN journal signature INDEXED BY journal_by_check
              ON signature.check_id = refusal.check_id AND signature.kind = 'action' AND signature.reason = 'countersigned'
            WHERE refusal.kind = 'check' AND refusal.outcome = 'fail' AND refusal.method <> 'estimate'
            """;
    private static final String WITHIN = " AND refusal.time >= ? AND refusal.time < ? AND (signed IS NULL OR NOT ?)";

    /** A refused sale. */
    public record Refused(Entry entry, Optional<Countersignature> countersignature) {}

    /** Who reviewed a refusal, and when. */
    public record Countersignature(String manager, Instant time) {}

    /** For a screen: the latest first. */
    public List<Refused> latest(Days days, boolean onlyUnsigned, int limit) {
        Span span = days.in(zone());
        return shop.database()
                .read(sql -> sql.list(
                        REFUSALS + WITHIN + " ORDER BY refusal.time DESC, refusal.seq DESC LIMIT ?",
                        RefusalsLog::read,
                        span.from(),
                        span.until(),
                        onlyUnsigned,
                        limit));
    }

    public long count(Days days, boolean onlyUnsigned) {
        Span span = days.in(zone());
        return shop.database()
                .read(sql -> sql.first(
                                "SELECT count(*) FROM (" + REFUSALS + WITHIN + ")",
                                row -> row.getLong(1),
                                span.from(),
                                span.until(),
                                onlyUnsigned)
                        .orElseThrow());
    }

    /** Streams them, oldest first. */
    public void forEach(Days days, boolean onlyUnsigned, Consumer<Refused> consumer) {
        Span span = days.in(zone());
        shop.database()
                .scan(sql -> sql.forEach(
                        REFUSALS + WITHIN + " ORDER BY refusal.time, refusal.seq",
                        RefusalsLog::read,
                        consumer,
                        span.from(),
                        span.until(),
                        onlyUnsigned));
    }

    /** False where the refusal had a countersignature already. The caller has checked the manager's PIN. */
    public boolean countersign(String check, Member manager) {
        if (manager.role() != Role.MANAGER || !manager.active()) {
            throw new Refusal(manager.name() + " is not a manager; ask one to countersign.");
        }
        return shop.database().write(sql -> {
            Refused refused = sql.first(REFUSALS + " AND refusal.check_id = ?", RefusalsLog::read, check)
                    .orElseThrow(() -> new Refusal(
                            Text.quoted(check) + " is no refused check; copy an id from `carded report refusals`."));
            if (refused.countersignature().isPresent()) {
                return false;
            }
            shop.journal()
                    .append(new Entry(
                            shop.clock().instant(),
                            Entry.Kind.ACTION,
                            check,
                            "",
                            "",
                            COUNTERSIGNED,
                            "",
                            "",
                            manager.name(),
                            ""));
            return true;
        });
    }

    /** Countersigns what is unsigned in these days, and returns how many that were. */
    public long countersignAll(Days days, Member manager) {
        List<String> checks = new ArrayList<>();
        forEach(days, true, refused -> checks.add(refused.entry().check()));
        return checks.stream().filter(check -> countersign(check, manager)).count();
    }

    public void writeCsv(Writer out, Days days, boolean onlyUnsigned, Csv csv) {
        ZoneId zone = zone();
        csv.writeHeader(
                out,
                List.of(
                        "check",
                        "time",
                        "category",
                        "reason",
                        "method",
                        "staff",
                        "reference",
                        "manager",
                        "countersigned"));
        forEach(days, onlyUnsigned, refused -> {
            Entry entry = refused.entry();
            Optional<Countersignature> signature = refused.countersignature();
            csv.writeRow(
                    out,
                    List.of(
                            entry.check(),
                            csv.time(entry.time(), zone),
                            entry.category(),
                            entry.reason(),
                            entry.method(),
                            entry.staff(),
                            entry.reference(),
                            signature.map(Countersignature::manager).orElse(""),
                            signature.map(each -> csv.time(each.time(), zone)).orElse("")));
        });
    }

    private ZoneId zone() {
        return shop.rulebook().rules().zone();
    }

    private static Refused read(ResultSet row) throws SQLException {
        Instant signed = Instant.ofEpochMilli(row.getLong("signed"));
        return new Refused(
                Row.read(row).entry(),
                Optional.ofNullable(row.getString("manager")).map(manager -> new Countersignature(manager, signed)));
    }
}
