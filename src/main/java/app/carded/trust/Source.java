package app.carded.trust;

import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * A cached list, or a named origin of directly trusted issuers.
 *
 * @param signedBy the fingerprints of the signer's certificates, from its own up to the pinned one
 */
public record Source(String id, Edition edition, String signerName, String signerKey, List<String> signedBy) {

    static Source origin(String name, Instant until) {
        return new Source(
                "origin:" + name, new Edition(ListKind.DIRECT, "", name, 0, until, List.of()), "", "", List.of());
    }

    /** A signer's list replaces its earlier one, also when the seal has been renewed under the same root or key. */
    boolean succeeds(Source other) {
        return edition.kind() == other.edition.kind()
                && edition.scheme().equals(other.edition.scheme())
                && (signerKey.equals(other.signerKey) || !Collections.disjoint(signedBy, other.signedBy));
    }

    Source withId(String other) {
        return new Source(other, edition, signerName, signerKey, signedBy);
    }

    /** Such as "issuer whitelist TISL20240326". */
    public String title() {
        return edition.kind() == ListKind.DIRECT
                ? edition.name()
                : edition.kind().words() + " " + edition.name();
    }
}
