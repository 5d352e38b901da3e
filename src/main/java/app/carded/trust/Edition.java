package app.carded.trust;

import java.net.URI;
import java.time.Instant;
import java.util.List;

/**
 * What a list says about itself.
 *
 * @param scheme tells apart the lists of one kind that one signer publishes side by side
 * @param version its sequence number or date; 0 where it has none
 */
public record Edition(
        ListKind kind, String scheme, String name, long version, Instant nextUpdate, List<URI> distributionPoints) {

    boolean isOlderThan(Edition other) {
        boolean ordered = version != 0 && other.version != 0 && version != other.version;
        return ordered ? version < other.version : nextUpdate.isBefore(other.nextUpdate);
    }
}
