package app.carded.evidence;

import app.carded.input.Json;
import app.carded.trust.Issuer;
import app.carded.trust.StatusReference;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * The {@code status} of an SD-JWT VC or of an mdoc's security object, which share one shape.
 *
 * @param reference its place in a Token Status List
 * @param unchecked what else could revoke it and was not consulted: its issuer's uncached CRLs, and another mechanism
 *     that stands alone. The shop's policy decides on these
 */
public record StatusClaim(Optional<StatusReference> reference, List<URI> unchecked) {

    public static StatusClaim read(JsonNode status, Issuer issuer) {
        if (status.isMissingNode() || status.isNull()) {
            return new StatusClaim(Optional.empty(), issuer.uncheckedCrls());
        }
        Rejection.require(status.isObject() && !status.isEmpty(), Reason.MALFORMED);
        JsonNode list = status.path("status_list");
        if (list.isMissingNode()) {
            Stream<URI> others = status.valueStream().map(mechanism -> address(mechanism, Reason.STATUS_UNKNOWN));
            return new StatusClaim(
                    Optional.empty(),
                    Stream.concat(issuer.uncheckedCrls().stream(), others).toList());
        }
        JsonNode index = list.path("idx");
        Rejection.require(
                index.isIntegralNumber() && index.canConvertToLong() && index.longValue() >= 0, Reason.MALFORMED);
        StatusReference reference = new StatusReference(address(list, Reason.MALFORMED), index.longValue(), issuer);
        return new StatusClaim(Optional.of(reference), issuer.uncheckedCrls());
    }

    private static URI address(JsonNode mechanism, Reason otherwise) {
        try {
            return new URI(Json.string(mechanism, "uri").orElseThrow(() -> new Rejection(otherwise)));
        } catch (URISyntaxException e) {
            throw new Rejection(otherwise);
        }
    }
}
