package app.carded.cli;

import app.carded.check.Sale;
import app.carded.check.Shop;
import app.carded.evidence.Terms;
import app.carded.input.Misconfiguration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The sale and the moment that {@code verify} and {@code document} judge for. */
final class SaleOptions {
    @Option(
            names = "--category",
            paramLabel = "ID",
            description = "A category of the shop's rules, such as alcohol. May repeat.")
    private List<String> categories = new ArrayList<>();

    @Option(names = "--minimum-age", paramLabel = "N", description = "An age, in place of a category.")
    private @Nullable Integer minimumAge;

    @Option(
            names = "--at",
            paramLabel = "INSTANT",
            description = "Judge as of this moment, such as 2027-01-31T12:00:00Z. Default: now.")
    private @Nullable OffsetDateTime at;

    Terms terms(Shop shop) {
        if (categories.isEmpty() == (minimumAge == null)) {
            throw new Misconfiguration("Give either --category or --minimum-age.");
        }
        return shop.terms(
                new Sale(categories, Optional.ofNullable(minimumAge)),
                at == null ? shop.clock().instant() : at.toInstant());
    }
}
