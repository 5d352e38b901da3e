package app.carded.evidence.w3c;

import app.carded.crypto.Jws;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.StatusClaim;
import app.carded.input.Json;
import app.carded.trust.Issuer;
import app.carded.trust.StatusReference;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** A credential that has been read and not yet verified, with data models 1.1 and 2.0 made to look alike. */
final class Credential {
    private final String token;
    private final Jws jws;
    private final JsonNode jwt;
    private final JsonNode body;

    Credential(String token) {
        this.token = token;
        this.jws = Jws.parse(token, "The credential");
        this.jwt = jws.claims();
        this.body = jwt.has("vc") ? jwt.path("vc") : jwt;
    }

    String token() {
        return token;
    }

    Jws jws() {
        return jws;
    }

    List<String> types() {
        return Json.strings(body.path("type"));
    }

    String subject() {
        return agreed(body.path("credentialSubject").path("id"), jwt.path("sub"), Reason.HOLDER_UNBOUND);
    }

    String issuer() {
        JsonNode issuer = body.path("issuer");
        return agreed(issuer.isObject() ? issuer.path("id") : issuer, jwt.path("iss"), Reason.ISSUER_UNTRUSTED);
    }

    /** Every start that it states, under any of the names that the two data models have. */
    List<Instant> starts() {
        return Times.stated(jwt.path("nbf"), body.path("validFrom"), body.path("issuanceDate"));
    }

    List<Instant> ends() {
        return Times.stated(
                jwt.path("exp"),
                body.path("validUntil"),
                body.path("expirationDate"),
                body.path("credentialSubject").path("expirationDate"));
    }

    /** The credential as data model 2.0 has it: in 1.1 the subject's id may stand in {@code sub} alone. */
    JsonNode claims() {
        if (body.path("credentialSubject") instanceof ObjectNode subject && !subject.has("id")) {
            subject.put("id", subject());
        }
        return body;
    }

    /**
     * Its entry in a Token Status List. W3C's own kinds of list are never cached, so a credential that names one has an
     * unknown status and the policy decides.
     */
    StatusClaim status(Issuer issuer) {
        JsonNode status = (jwt.has("status") ? jwt : body).path("status");
        StatusClaim claim = StatusClaim.read(status.isObject() ? status : MissingNode.getInstance(), issuer);
        return claim.reference().isEmpty() && body.hasNonNull("credentialStatus")
                ? new StatusClaim(
                        Optional.of(new StatusReference(URI.create("urn:w3c:credentialStatus"), 0, issuer)),
                        claim.unchecked())
                : claim;
    }

    /** A value that the credential and its JWT may each state. Where both do, they must say the same. */
    private static String agreed(JsonNode inCredential, JsonNode inJwt, Reason otherwise) {
        JsonNode value = inCredential.isMissingNode() ? inJwt : inCredential;
        Rejection.require(value.isString() && (inJwt.isMissingNode() || inJwt.equals(value)), otherwise);
        return value.stringValue();
    }
}
