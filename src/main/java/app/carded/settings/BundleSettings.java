package app.carded.settings;

import app.carded.age.Category;
import app.carded.age.Rules;
import app.carded.input.Table;
import app.carded.storage.DataFiles;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code bundle.toml}: what head office lays down for every lane.
 *
 * @param version higher for each new bundle
 * @param policy replaces the lane's whole {@code [policy]}
 * @param sources addresses of signed lists, beside the lane's own
 * @param signers files of certificates that may sign lists
 */
public record BundleSettings(
        int version,
        Optional<PolicySettings> policy,
        List<CategoryEntry> categories,
        List<URI> sources,
        List<String> signers,
        List<Issuers> issuers) {
    public static final String FILE = "bundle.toml";

    /** A file that names issuers, or a folder of such files, and the types that they are trusted for. */
    public record Issuers(String path, List<String> types) {}

    public static BundleSettings parse(String text) {
        return Table.read(text, FILE, toml -> {
            Table trust = toml.table("trust");
            PolicySettings policy = PolicySettings.read(toml.table("policy"));
            return new BundleSettings(
                    toml.integer("version", 1, Integer.MAX_VALUE).orElseThrow(() -> toml.missing("version")),
                    toml.keys().stream().anyMatch("policy"::equalsIgnoreCase) ? Optional.of(policy) : Optional.empty(),
                    CategoryEntry.readAll(toml),
                    trust.strings("sources", BundleSettings::source).orElse(List.of()),
                    trust.strings("signers").orElse(List.of()),
                    trust.tables("issuers").stream()
                            .map(entry -> new Issuers(
                                    entry.string("path").orElseThrow(() -> entry.missing("path")),
                                    entry.strings("for").orElseThrow(() -> entry.missing("for"))))
                            .toList());
        });
    }

    /** A lane's settings with head office's laid over them. A lane cannot sell what head office has struck off. */
    public Settings over(Settings lane) {
        Set<String> struckOff = categories.stream()
                .filter(entry -> !entry.sold())
                .map(CategoryEntry::id)
                .collect(Collectors.toSet());
        return with(
                lane,
                Stream.concat(
                                categories.stream(),
                                lane.categories().stream().filter(entry -> !struckOff.contains(entry.id())))
                        .toList());
    }

    /** The rules of settings that {@link #over} made. A lane may raise an age or a margin, and never lower one. */
    public Rules rules(Settings merged, DataFiles files) {
        Rules least = Presets.rules(with(merged, categories), files);
        Rules own = Presets.rules(merged, files);
        return new Rules(
                own.preset(),
                own.country(),
                own.source(),
                own.zone(),
                own.leapDay(),
                own.margin(),
                own.categories().stream()
                        .map(category ->
                                noLaxer(category, least.category(category.id()).orElse(category)))
                        .toList());
    }

    /** Hours are often a town's own, so the lane's count unless the bundle sets some. */
    private Category noLaxer(Category own, Category least) {
        boolean setsHours = categories.stream()
                .anyMatch(entry -> entry.id().equals(own.id()) && entry.hours().isPresent());
        return new Category(
                own.id(),
                own.names(),
                Math.max(own.age(), least.age()),
                Math.max(own.margin(), least.margin()),
                own.changes(),
                setsHours || own.hours().isEmpty() ? least.hours() : own.hours());
    }

    private Settings with(Settings lane, List<CategoryEntry> entries) {
        return new Settings(
                lane.store(),
                lane.listener(),
                lane.till(),
                lane.wallets(),
                policy.orElse(lane.policy()),
                lane.trust().withSources(sources),
                lane.window(),
                lane.scanner(),
                lane.counter(),
                lane.journal(),
                lane.acme(),
                lane.fleet(),
                entries);
    }

    private static URI source(String text) {
        URI url = URI.create(text);
        if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("(?i)https?")) {
            throw new IllegalArgumentException("write it as https://lists.example/issuers");
        }
        return url;
    }
}
