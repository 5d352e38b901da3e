package app.carded.trust;

import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is about to stop checks, or already does, as sentences for the manager. */
record Warnings(TrustSnapshot trust, Instant now) {
    private static final int MOST_OF_A_KIND = 5;

    List<String> about(List<Source> sources, List<Listing> direct, List<Remote> remotes) {
        boolean nobody = trust.register().types().stream().noneMatch(type -> trust.hasIssuerFor(type, now));
        return Stream.of(
                        nobody
                                ? Stream.of(
                                        "No issuer is trusted today, so no wallet can pass; import a current list or add an issuer.")
                                : Stream.<String>empty(),
                        sources.stream().flatMap(source -> list(source).stream()),
                        few(trust.register().webIssuers().entrySet().stream()
                                .flatMap(web -> document(web.getKey(), web.getValue()).stream())),
                        few(direct.stream().flatMap(listing -> certificate(listing).stream())),
                        few(failures(remotes)),
                        remotes.stream()
                                .flatMap(remote ->
                                        remote.last().flatMap(last -> last.clockWarning(remote.address())).stream())
                                .limit(1))
                .flatMap(sentences -> sentences)
                .toList();
    }

    private Optional<String> list(Source source) {
        Instant end = source.edition().nextUpdate();
        Instant graceEnd = end.plus(trust.settings().grace());
        String title = source.edition().kind() == ListKind.DIRECT ? "bundle " + source.title() : source.title();
        if (now.isAfter(graceEnd)) {
            return Optional.of("The %s has been stale since %s and trusts nobody; sync, or import a newer one."
                    .formatted(title, day(end)));
        }
        if (now.isAfter(end)) {
            return Optional.of(
                    "The %s has been stale since %s and counts only until its grace ends on %s; sync, or import a newer one."
                            .formatted(title, day(end), day(graceEnd)));
        }
        return soon(end).map(day -> "The %s goes stale on %s; sync, or import a newer one.".formatted(title, day));
    }

    private Optional<String> document(String did, Instant obtained) {
        Instant end = obtained.plus(trust.settings().maxCacheAge());
        return now.isAfter(end)
                ? Optional.of("%s has no fresh DID document, so its credentials fail; sync, or import its did.json."
                        .formatted(did))
                : soon(end)
                        .map(day -> "The DID document of %s goes stale on %s; sync, or import its did.json."
                                .formatted(did, day));
    }

    private Optional<String> certificate(Listing listing) {
        return soon(listing.until())
                .map(day -> "The certificate of %s %s on %s; add its successor and remove it."
                        .formatted(listing.name(), now.isAfter(listing.until()) ? "expired" : "expires", day));
    }

    /** A dead distribution point matters only while its mirrors fail too. */
    private static Stream<String> failures(List<Remote> remotes) {
        Set<URI> working = remotes.stream()
                .filter(remote ->
                        remote.last().filter(last -> last.failures() == 0).isPresent())
                .map(Remote::address)
                .collect(Collectors.toSet());
        return remotes.stream()
                .filter(remote -> Collections.disjoint(working, remote.mirrors()))
                .flatMap(remote -> remote.last().stream())
                .map(last -> "The last sync failed: " + last.problem());
    }

    private Optional<String> soon(Instant end) {
        return now.plus(trust.settings().warning()).isAfter(end) ? Optional.of(day(end)) : Optional.empty();
    }

    private static Stream<String> few(Stream<String> sentences) {
        return sentences.limit(MOST_OF_A_KIND);
    }

    private static String day(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneOffset.UTC).toString();
    }
}
