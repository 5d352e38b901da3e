package app.carded.evidence;

import app.carded.schema.Format;
import app.carded.trust.StatusReference;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * A credential that a trusted issuer signed and that its holder showed to this check. Only the format packages
 * implement it, each with a type that nobody else can construct.
 */
public interface VerifiedCredential {
    Format format();

    /** The W3C type, doctype or {@code vct} for which its issuer is trusted. */
    String type();

    /**
     * W3C: the credential object. mdoc: elements by namespace, with dates as text. SD-JWT: the payload with its
     * disclosures in place.
     */
    JsonNode claims();

    Optional<StatusReference> status();

    /** The revocation lists that its issuer's certificates name and the cache does not hold. */
    List<URI> uncheckedCrls();
}
