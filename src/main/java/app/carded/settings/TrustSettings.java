package app.carded.settings;

import app.carded.input.Table;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code [trust]}: how lists are kept fresh.
 *
 * @param sources addresses of signed lists, beside those that the cached lists name
 * @param grace how long a list still counts after its {@code nextUpdate}
 * @param warning how long before an end the manager is told
 * @param maxCacheAge how long a DID document, or anything else that states no end, counts
 * @param timeout the longest that one download may take
 * @param tlsRoots a file of further roots for HTTPS, by its path from the home
 */
public record TrustSettings(
        List<URI> sources,
        List<Bundle> bundles,
        Duration grace,
        Duration warning,
        Duration maxCacheAge,
        boolean backgroundSync,
        Duration syncEvery,
        Duration timeout,
        Optional<String> tlsRoots) {

    /** Unsigned certificates at an HTTPS address, and the types that they are trusted for. */
    public record Bundle(URI url, List<String> types) {}

    public static TrustSettings defaults() {
        return parse("");
    }

    /** Reads the keys of the section, without its heading. */
    public static TrustSettings parse(String toml) {
        return Table.read(toml, "[trust]", TrustSettings::read);
    }

    /** With further addresses, such as head office's. */
    public TrustSettings withSources(List<URI> more) {
        List<URI> all =
                Stream.concat(sources.stream(), more.stream()).distinct().toList();
        return new TrustSettings(
                all, bundles, grace, warning, maxCacheAge, backgroundSync, syncEvery, timeout, tlsRoots);
    }

    static TrustSettings read(Table table) {
        return new TrustSettings(
                table.strings("sources", text -> address(text, "https?")).orElse(List.of()),
                table.tables("bundles").stream().map(TrustSettings::bundle).toList(),
                Duration.ofDays(table.integer("grace_days", 0, 90).orElse(0)),
                Duration.ofDays(table.integer("warn_days", 1, 90).orElse(7)),
                Duration.ofDays(table.integer("max_cache_days", 1, 365).orElse(30)),
                table.flag("background_sync").orElse(true),
                Duration.ofHours(table.integer("sync_hours", 1, 168).orElse(6)),
                Duration.ofSeconds(table.integer("timeout_seconds", 1, 600).orElse(30)),
                table.string("tls_roots").filter(path -> !path.isEmpty()));
    }

    private static Bundle bundle(Table table) {
        return new Bundle(
                table.parsed("url", text -> address(text, "https")).orElseThrow(() -> table.missing("url")),
                table.strings("for").filter(types -> !types.isEmpty()).orElseThrow(() -> table.missing("for")));
    }

    private static URI address(String text, String schemes) {
        URI url = URI.create(text.strip());
        if (url.getHost() == null
                || !String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT).matches(schemes)) {
            throw new IllegalArgumentException("write it as https://lists.example/issuers");
        }
        return url;
    }
}
