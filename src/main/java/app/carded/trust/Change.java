package app.carded.trust;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What one import, sync or decision of the manager did. The summary is a sentence; the others are a line an entry. */
public record Change(Instant time, String summary, List<String> added, List<String> removed) {

    static Change between(Instant time, String summary, Collection<String> before, Collection<String> after) {
        return new Change(time, summary, without(after, before), without(before, after));
    }

    static Change plain(Instant time, String summary) {
        return new Change(time, summary, List.of(), List.of());
    }

    static List<String> lines(Collection<Pin> pins, Collection<Listing> listings) {
        return Stream.concat(pins.stream().map(Pin::describe), listings.stream().map(Listing::describe))
                .toList();
    }

    public boolean isEmpty() {
        return added.isEmpty() && removed.isEmpty();
    }

    private static List<String> without(Collection<String> all, Collection<String> some) {
        Set<String> rest = new LinkedHashSet<>(all);
        some.forEach(rest::remove);
        return List.copyOf(rest);
    }
}
