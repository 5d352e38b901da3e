package app.carded.cli;

import app.carded.input.Json;
import app.carded.input.Text;
import app.carded.trust.Listing;
import app.carded.trust.Overview;
import app.carded.trust.Registration;
import java.net.URI;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import tools.jackson.databind.node.ObjectNode;

/** What {@code trust list} prints. */
record TrustListing(Overview overview, Registration registration, List<String> warnings) {

    String text() {
        List<String> lines = new ArrayList<>();
        section(
                lines,
                "List signers",
                overview.signers(),
                signer -> "%s  %s  from %s%s"
                        .formatted(
                                signer.pin().name(),
                                signer.pin().fingerprint(),
                                signer.origin(),
                                signer.blocked() ? "  blocked" : ""));
        section(
                lines,
                "Lists",
                overview.lists(),
                list -> "%s  signed by %s  next update %s"
                        .formatted(
                                list.title(), list.signerName(), list.edition().nextUpdate()));
        section(lines, "Issuers", overview.issuers(), TrustListing::describe);
        section(lines, "Blocked", overview.blocks(), block -> block.name() + "  " + block.label());
        section(lines, "Warnings", warnings, warning -> warning);
        if (registration.state() != Registration.State.UNKNOWN) {
            lines.add(describe(registration));
        }
        return String.join(System.lineSeparator(), lines);
    }

    ObjectNode json() {
        ObjectNode json = Json.object();
        array(
                json,
                "signers",
                overview.signers(),
                signer -> Json.object()
                        .put("name", signer.pin().name())
                        .put("fingerprint", signer.pin().fingerprint())
                        .put("origin", signer.origin())
                        .put("blocked", signer.blocked()));
        array(
                json,
                "lists",
                overview.lists(),
                list -> Json.object()
                        .put("kind", word(list.edition().kind()))
                        .put("name", list.edition().name())
                        .put("signer", list.signerName())
                        .put("nextUpdate", list.edition().nextUpdate().toString())
                        .set(
                                "distributionPoints",
                                Json.array(list.edition().distributionPoints().stream()
                                        .map(URI::toString)
                                        .toList())));
        array(
                json,
                "issuers",
                overview.issuers(),
                entry -> Json.object()
                        .put("id", entry.listing().id())
                        .put("name", entry.listing().name())
                        .put(
                                entry.listing().isCertificate() ? "fingerprint" : "did",
                                entry.listing().label())
                        .put("source", entry.source().title())
                        .put("until", end(entry).orElse(null))
                        .put("state", word(entry.state()))
                        .set("types", Json.array(new TreeSet<>(entry.listing().types()))));
        array(
                json,
                "blocked",
                overview.blocks(),
                block -> Json.object().put("name", block.name()).put("label", block.label()));
        json.putObject("registration").put("state", word(registration.state())).set("entry", registration.entry());
        return json.set("warnings", Json.array(warnings));
    }

    /** With the entry to register, where the shop is not on the list. */
    static String describe(Registration registration) {
        return registration.sentence()
                + (registration.state() == Registration.State.REGISTERED
                        ? ""
                        : System.lineSeparator() + Json.pretty(registration.entry()));
    }

    private static String describe(Overview.Entry entry) {
        Listing listing = entry.listing();
        return "%s  for %s  %s  %s  from %s  %s"
                .formatted(
                        listing.name(),
                        String.join(", ", new TreeSet<>(listing.types())),
                        word(entry.state()),
                        end(entry).map(end -> "until " + end).orElse("with no end"),
                        entry.source().title(),
                        listing.label());
    }

    private static Optional<String> end(Overview.Entry entry) {
        return Optional.of(entry.until())
                .filter(Listing.FOREVER::isAfter)
                .map(end -> end.truncatedTo(ChronoUnit.SECONDS).toString());
    }

    private static <T> void section(List<String> lines, String heading, List<T> rows, Function<T, String> line) {
        if (!rows.isEmpty()) {
            lines.add(heading);
            rows.forEach(row -> lines.add("  " + Text.printable(line.apply(row))));
        }
    }

    private static <T> void array(ObjectNode parent, String name, List<T> rows, Function<T, ObjectNode> element) {
        parent.putArray(name).addAll(rows.stream().map(element).toList());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
