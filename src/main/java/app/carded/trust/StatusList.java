package app.carded.trust;

import java.net.URI;
import java.time.Instant;
import java.util.Set;

/**
 * A Token Status List whose signature has been verified.
 *
 * @param signer the id of the key or DID that signed it
 * @param trustedAs that id, with those of the anchors above it
 * @param refresh when its issuer wants it fetched again
 */
record StatusList(
        URI address,
        String signer,
        Set<String> trustedAs,
        Instant issued,
        Instant refresh,
        Instant expires,
        StatusBits bits) {

    /** A revocation outlasts the list that brought it. An index outside the list must be rejected, says the draft. */
    Status status(long index, Instant now) {
        if (index < 0 || index >= bits.size() || bits.at(index) != 0) {
            return Status.REVOKED;
        }
        return now.isAfter(expires) ? Status.UNKNOWN : Status.VALID;
    }
}
