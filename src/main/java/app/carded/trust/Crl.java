package app.carded.trust;

import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A certificate revocation list whose signature has been verified.
 *
 * @param scope empty for a full CRL; else the digest of its issuing distribution point
 * @param addresses the distribution points for which a partial CRL is complete
 */
record Crl(
        String authorityKey,
        String scope,
        List<URI> addresses,
        Instant issued,
        Instant nextUpdate,
        Set<BigInteger> serials) {

    boolean clears(CertifiedKey.Link link, Instant now) {
        return !now.isAfter(nextUpdate) && (scope.isEmpty() || !Collections.disjoint(addresses, link.crls()));
    }
}
