package app.carded.trust;

import app.carded.settings.TrustSettings;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** One source's word for one issuer. */
record Grant(Listing listing, Source source, Term term) {

    static Grant of(Listing listing, Source source, Map<String, DidDocument> documents) {
        DidDocument document = documents.get(listing.id());
        Instant obtained =
                document != null ? document.obtained() : DidWeb.matches(listing.id()) ? Instant.EPOCH : Listing.FOREVER;
        return new Grant(
                listing,
                source,
                new Term(listing.from(), listing.until(), source.edition().nextUpdate(), obtained));
    }

    Standing standing(String type, TrustSettings settings, Instant now) {
        return listing.types().contains(type) ? term.standing(settings, now) : Standing.NOT_AUTHORISED;
    }

    /** The dates that bound a grant: the certificate's, the list's and the DID document's. */
    record Term(Instant from, Instant until, Instant nextUpdate, Instant documentObtained) {

        Standing standing(TrustSettings settings, Instant now) {
            if (now.isAfter(freshUntil(settings))) {
                return Standing.STALE;
            }
            return now.isBefore(from) || now.isAfter(until) ? Standing.BAD_CERTIFICATE : Standing.TRUSTED;
        }

        Instant end(TrustSettings settings) {
            return Collections.min(List.of(until, freshUntil(settings)));
        }

        private Instant freshUntil(TrustSettings settings) {
            Instant list = nextUpdate.plus(settings.grace());
            Instant document = documentObtained.plus(settings.maxCacheAge());
            return list.isBefore(document) ? list : document;
        }
    }
}
