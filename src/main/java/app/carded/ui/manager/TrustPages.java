package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;

import app.carded.input.Text;
import app.carded.manage.Whitelists;
import app.carded.trust.Change;
import app.carded.trust.Listing;
import app.carded.trust.Overview;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.ui.manager.Roster.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Who is trusted, for what and until when, and how that came about. */
record TrustPages(Office office) {
    private static final int CHANGES_SHOWN = 200;

    /** A line of the second page: a signer, a list, an address or a block. {@code party} is empty where it has no actions. */
    private record Item(Line line, String party, boolean blocked, Optional<Runnable> remove) {}

    Node issuers() {
        return office.load(rulebook -> office.shop().trust().overview().issuers(), (rulebook, all) -> {
            Workspace space = office.space();
            Roster<Overview.Entry> roster =
                    new Roster<>(all, words().get("tab.issuers"), words().get("issuers.none"), this::line);
            TextField search = named("search", new TextField());
            search.setPromptText(words().get("issuers.search", all.size()));
            search.setAccessibleText(search.getPromptText());
            HBox.setHgrow(search, Priority.ALWAYS);
            search.textProperty()
                    .addListener((property, was, text) -> space.shell().work().run(() -> matching(all, text), found -> {
                        if (text.equals(search.getText())) {
                            roster.show(found);
                        }
                    }));
            Predicate<Overview.Entry> blocked = entry -> entry.state() == Overview.State.BLOCKED;
            return Workspace.over(
                    column(
                            row(
                                    search,
                                    space.action("trust.add", Material2RoundAL.ADD, this::add),
                                    space.mainAction("sync", Material2RoundMZ.SYNC, sheets()::sync)),
                            roster.view()),
                    roster.action(space, "details", Material2RoundAL.INFO, entry -> true, this::details),
                    roster.action(
                            space,
                            "trust.remove",
                            Material2RoundAL.DELETE,
                            Overview.Entry::isRemovable,
                            entry -> remove(
                                    entry.listing().name(), entry.listing().label())),
                    roster.action(
                            space,
                            "trust.block",
                            Material2RoundAL.BLOCK,
                            blocked.negate(),
                            entry -> block(
                                    entry.listing().name(), entry.listing().label())),
                    roster.action(
                            space,
                            "trust.unblock",
                            Material2RoundMZ.UNDO,
                            blocked,
                            entry -> unblock(entry.listing().label())));
        });
    }

    Node signers() {
        return office.load(
                rulebook -> Map.entry(office.shop().trust().overview(), lists().sources()), (rulebook, read) -> {
                    Workspace space = office.space();
                    Roster<Item> roster = new Roster<>(
                            items(read.getKey(), read.getValue()),
                            words().get("tab.signers"),
                            words().get("issuers.none"),
                            Item::line);
                    return Workspace.over(
                            roster.view(),
                            roster.action(
                                    space,
                                    "trust.remove",
                                    Material2RoundAL.DELETE,
                                    item -> item.remove().isPresent(),
                                    item -> item.remove().orElseThrow().run()),
                            roster.action(
                                    space,
                                    "trust.block",
                                    Material2RoundAL.BLOCK,
                                    item -> !item.party().isEmpty() && !item.blocked(),
                                    item -> block(item.line().title(), item.party())),
                            roster.action(
                                    space,
                                    "trust.unblock",
                                    Material2RoundMZ.UNDO,
                                    Item::blocked,
                                    item -> unblock(item.party())),
                            space.mainAction("trust.add", Material2RoundAL.ADD, this::add));
                });
    }

    Node changes() {
        return office.load(rulebook -> office.shop().trust().history(CHANGES_SHOWN), (rulebook, changes) -> {
            Roster<Change> roster = new Roster<>(
                    changes,
                    words().get("tab.changes"),
                    words().get("changes.none"),
                    change -> new Line(
                            office.time(change.time()),
                            change.summary(),
                            change.isEmpty()
                                    ? ""
                                    : "+" + change.added().size() + "  −"
                                            + change.removed().size(),
                            Tone.INFO));
            return Workspace.over(
                    roster.view(),
                    roster.action(office.space(), "details", Material2RoundAL.INFO, change -> true, this::details));
        });
    }

    private void add() {
        TrustSheets sheets = sheets();
        office.space().sheet(words().get("trust.add"), sheets.ways());
    }

    private void details(Overview.Entry entry) {
        Line line = line(entry);
        office.space()
                .sheet(
                        Text.printable(line.title()),
                        Form.scroll(column(
                                label(Text.printable(entry.listing().label()), "small"),
                                label(line.detail().lines().map(Text::printable).collect(Collectors.joining("\n"))))));
    }

    private void details(Change change) {
        List<Line> lines = Stream.concat(
                        change.added().stream()
                                .map(line -> new Line("", line, words().get("changes.added"), Tone.GOOD)),
                        change.removed().stream()
                                .map(line -> new Line("", line, words().get("changes.removed"), Tone.BAD)))
                .toList();
        Roster<Line> roster = new Roster<>(lines, words().get("details"), words().get("changes.none"), line -> line);
        office.space()
                .sheet(office.time(change.time()), column(label(Text.printable(change.summary())), roster.view()));
    }

    private List<Item> items(Overview overview, List<String> sources) {
        List<Item> items = new ArrayList<>();
        for (Overview.Signer signer : overview.signers()) {
            String name = signer.pin().name();
            String party = signer.pin().fingerprint();
            if (!signer.blocked()) {
                items.add(new Item(
                        new Line(
                                name,
                                party + "\n" + words().get("trust.origin", signer.origin()),
                                words().get("trust.signer"),
                                Tone.INFO),
                        party,
                        false,
                        Optional.of(() -> remove(name, party))));
            }
        }
        overview.lists()
                .forEach(list -> items.add(new Item(
                        new Line(
                                list.title(),
                                words().get(
                                                "trust.list.detail",
                                                list.signerName(),
                                                office.time(list.edition().nextUpdate())),
                                words().get("trust.list"),
                                Tone.INFO),
                        "",
                        false,
                        Optional.empty())));
        sources.forEach(source -> items.add(new Item(
                new Line(source, "", words().get("trust.source"), Tone.INFO),
                "",
                false,
                Optional.of(() -> office.act(() -> lists().removeSource(source), "saved")))));
        overview.blocks()
                .forEach(block -> items.add(new Item(
                        new Line(block.name(), block.label(), words().get("state", Overview.State.BLOCKED), Tone.BAD),
                        block.label(),
                        true,
                        Optional.empty())));
        return items;
    }

    private Line line(Overview.Entry entry) {
        String until = entry.until().isBefore(Listing.FOREVER)
                ? words().get("trust.until", office.day(entry.until()))
                : words().get("trust.no-end");
        String types = words().get("trust.types") + " "
                + String.join(", ", new TreeSet<>(entry.listing().types()));
        Tone tone = switch (entry.state()) {
            case TRUSTED -> Tone.GOOD;
            case BLOCKED -> Tone.BAD;
            case STALE, EXPIRED, NOT_YET_VALID -> Tone.WARNING;
        };
        return new Line(
                entry.listing().name(),
                types + "\n" + until + "  ·  "
                        + words().get("trust.origin", entry.source().title()),
                words().get("state", entry.state()),
                tone);
    }

    private static List<Overview.Entry> matching(List<Overview.Entry> all, String text) {
        Pattern sought =
                Pattern.compile(text.strip(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return all.stream()
                .filter(entry -> Stream.concat(
                                Stream.of(
                                        entry.listing().name(), entry.listing().label()),
                                entry.listing().types().stream())
                        .anyMatch(sought.asPredicate()))
                .toList();
    }

    private void remove(String name, String party) {
        office.space().confirm("trust.remove", name, () -> sheets().decide(() -> lists().remove(party)));
    }

    private void block(String name, String party) {
        office.space().confirm("trust.block", name, () -> sheets().decide(() -> lists().block(party)));
    }

    private void unblock(String party) {
        sheets().decide(() -> lists().unblock(party));
    }

    private TrustSheets sheets() {
        return new TrustSheets(office.space(), lists(), office::refresh);
    }

    private Whitelists lists() {
        return new Whitelists(office.shop(), office.by());
    }

    private Words words() {
        return office.words();
    }
}
