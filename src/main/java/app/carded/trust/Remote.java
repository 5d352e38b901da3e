package app.carded.trust;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * An address that a sync fetches.
 *
 * @param subject the DID whose document it must hold; otherwise empty
 * @param mirrors every address that serves the same thing, this one included
 * @param end when the cached copy runs out
 */
public record Remote(Kind kind, URI address, String subject, List<URI> mirrors, Instant end, Optional<Attempt> last) {

    /** What an address is expected to hold. Nothing else is taken from it. */
    public enum Kind {
        LIST(TrustStore.MAX_LIST_BYTES, "*/*"),
        CERTIFICATES(IssuerFile.MAX_BYTES, "*/*"),
        DID_DOCUMENT(DidDocument.MAX_BYTES, "application/did+json, application/json, */*;q=0.5"),
        REVOCATIONS(TrustStore.MAX_LIST_BYTES, "application/statuslist+jwt, application/statuslist+cwt, */*;q=0.5");

        private final int maxBytes;
        private final String accept;

        Kind(int maxBytes, String accept) {
            this.maxBytes = maxBytes;
            this.accept = accept;
        }

        public int maxBytes() {
            return maxBytes;
        }

        public String accept() {
            return accept;
        }

        /** What is signed carries its own dates. The rest is small, and its age counts from each download. */
        public boolean isSigned() {
            return this == LIST || this == REVOCATIONS;
        }
    }
}
