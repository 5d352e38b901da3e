package app.carded.sync;

import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.storage.Home;
import app.carded.sync.Downloader.Download;
import app.carded.trust.Attempt;
import app.carded.trust.Change;
import app.carded.trust.Remote;
import app.carded.trust.TrustStore;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Fetches what the trust store asks for. An address that fails leaves its part of the cache as it was. */
public final class Sync {
    private final TrustStore store;
    private final Home home;
    private final Clock clock;

    /** What one address brought. {@code change} is empty where it failed or had nothing new. */
    public record Result(Remote remote, Attempt attempt, Optional<Change> change) {

        public boolean failed() {
            return attempt.failures() > 0;
        }

        public String sentence() {
            return failed()
                    ? attempt.problem()
                    : change.map(Change::summary).orElse(remote.address() + " has not changed.");
        }
    }

    /** A whole run. */
    public record Report(List<Result> results) {

        /** The failures that no mirror made good. */
        public List<Result> failures() {
            Set<URI> reached = results.stream()
                    .filter(result -> !result.failed())
                    .map(result -> result.remote().address())
                    .collect(Collectors.toSet());
            return results.stream()
                    .filter(result ->
                            Collections.disjoint(reached, result.remote().mirrors()))
                    .toList();
        }
    }

    /** Told after each address, on the thread that syncs. The total grows where a new list names further addresses. */
    @FunctionalInterface
    public interface Progress {
        void step(int done, int total, Result result);
    }

    public Sync(TrustStore store, Home home, Clock clock) {
        this.store = store;
        this.home = home;
        this.clock = clock;
    }

    /** Fetches everything now. Interrupting the thread stops it. */
    public Report run(Progress progress) {
        return run(remote -> true, progress);
    }

    Report run(Predicate<Remote> due, Progress progress) {
        store.remotes().dropAbandonedBundles();
        Map<URI, Result> results = new LinkedHashMap<>();
        // A second pass takes what the first one's lists have named. There is no third, so lists cannot lead on for
        // ever.
        for (int pass = 0; pass < 2; pass++) {
            List<Remote> remotes = store.remotes().all().stream()
                    .filter(remote -> !results.containsKey(remote.address()))
                    .filter(due)
                    .toList();
            if (remotes.isEmpty()) {
                break;
            }
            int total = results.size() + remotes.size();
            Downloader downloader = new Downloader(store.settings(), home);
            for (Remote remote : remotes) {
                Result result = fetch(remote, downloader);
                if (Thread.currentThread().isInterrupted()) {
                    return new Report(List.copyOf(results.values()));
                }
                store.remotes().record(remote, result.attempt());
                results.put(remote.address(), result);
                progress.step(results.size(), total, result);
            }
        }
        return new Report(List.copyOf(results.values()));
    }

    private Result fetch(Remote remote, Downloader downloader) {
        Attempt last = remote.last().orElseGet(() -> new Attempt(Instant.EPOCH, "", "", 0, "", Duration.ZERO));
        Duration offset = Duration.ZERO;
        try {
            Download download = downloader.get(
                    remote.address(), headers(remote, last), remote.kind().maxBytes());
            Instant now = clock.instant();
            offset = download.serverTime()
                    .map(time -> Duration.between(now, time))
                    .orElse(Duration.ZERO);
            Optional<Change> change =
                    download.body().map(body -> store.remotes().accept(remote, body));
            Attempt attempt = change.isPresent()
                    ? new Attempt(now, download.header("ETag"), download.header("Last-Modified"), 0, "", offset)
                    : new Attempt(now, last.etag(), last.lastModified(), 0, "", offset);
            return new Result(remote, attempt, change);
        } catch (RuntimeException failure) {
            // Whatever one server's bytes provoke, the other addresses must still be fetched.
            String problem = explain(failure, remote.address());
            return new Result(
                    remote,
                    new Attempt(
                            clock.instant(),
                            last.etag(),
                            last.lastModified(),
                            last.failures() + 1,
                            Text.printable(problem),
                            offset),
                    Optional.empty());
        }
    }

    private static String explain(RuntimeException failure, URI address) {
        if (failure instanceof Refusal refusal) {
            return refusal.sentence().contains(address.toString())
                    ? refusal.sentence()
                    : address + ": " + refusal.sentence();
        }
        return address + " sent something unreadable; tell its publisher.";
    }

    private static Map<String, String> headers(Remote remote, Attempt last) {
        Map<String, String> headers =
                new HashMap<>(Map.of("Accept", remote.kind().accept()));
        if (remote.kind().isSigned() && !last.etag().isEmpty()) {
            headers.put("If-None-Match", last.etag());
        } else if (remote.kind().isSigned() && !last.lastModified().isEmpty()) {
            headers.put("If-Modified-Since", last.lastModified());
        }
        return headers;
    }
}
