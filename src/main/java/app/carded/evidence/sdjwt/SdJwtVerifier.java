package app.carded.evidence.sdjwt;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.Jws;
import app.carded.evidence.DocumentSigner;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.StatusClaim;
import app.carded.evidence.Terms;
import app.carded.evidence.VerifiedCredential;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Format;
import app.carded.trust.StatusReference;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Verifies the presentation of an SD-JWT VC, in the order of RFC 9901, sections 7.1 and 7.3. */
public final class SdJwtVerifier {
    /** The second is the name that wallets used until 2025. */
    private static final List<String> MEDIA_TYPES = List.of("dc+sd-jwt", "vc+sd-jwt");

    /** Refused as disclosures. One that is withheld whole looks absent, so a definition lists those that it requires. */
    private static final List<String> NEVER_SELECTIVE =
            List.of("iss", "nbf", "exp", "cnf", "vct", "vct#integrity", "aka_vcts", "status");

    private SdJwtVerifier() {}

    /**
     * Key binding is always required.
     *
     * @param audience what the key binding must name: the prefixed {@code client_id}, or {@code origin:} and the origin
     * @throws Rejection for anything but a good credential of a type asked, which its holder bound to this check
     */
    public static VerifiedCredential verify(
            String compact, String audience, String nonce, Collection<String> vcts, Terms terms) {
        try {
            Presentation presentation = Presentation.split(compact);
            Jws keyBinding = presentation.keyBinding().orElseThrow(() -> new Rejection(Reason.HOLDER_UNBOUND));

            Jws issued = presentation.issuerSigned();
            require(MEDIA_TYPES.contains(Presentation.typeOf(issued)), Reason.WRONG_TYPE);
            CredentialDefinition definition = definitionFor(issued.claims(), vcts, terms);
            require(issued.algorithm().filter(definition.algorithms()::contains).isPresent(), Reason.ALGORITHM_REFUSED);
            DocumentSigner signer = DocumentSigner.of(issued.x5c(), definition, terms);
            require(issued.isSignedBy(signer.key()), Reason.ISSUER_SIGNATURE);

            ObjectNode claims = Disclosures.process(presentation);
            for (String name : NEVER_SELECTIVE) {
                require(claims.path(name).equals(issued.claims().path(name)), Reason.DISCLOSURE_INVALID);
            }
            JwtDates.requireCurrent(claims, terms.now(), Reason.CREDENTIAL_NOT_YET_VALID, Reason.CREDENTIAL_EXPIRED);
            require(!claims.has("aud") || Json.strings(claims.get("aud")).contains(audience), Reason.WRONG_AUDIENCE);

            new KeyBinding(audience, nonce, terms.now()).verify(keyBinding, claims, presentation.sdHash());

            StatusClaim status = StatusClaim.read(claims.path("status"), signer.issuer());
            return new VerifiedSdJwt(definition.type(), claims, status.reference(), status.unchecked());
        } catch (Refusal unreadable) {
            throw new Rejection(Reason.MALFORMED);
        }
    }

    /** A national type may name the common one in {@code aka_vcts}. Its issuer must be trusted for the type asked. */
    private static CredentialDefinition definitionFor(ObjectNode payload, Collection<String> asked, Terms terms) {
        String vct = Json.string(payload, "vct").orElseThrow(() -> new Rejection(Reason.WRONG_TYPE));
        Optional<String> type = asked.contains(vct)
                ? Optional.of(vct)
                : Json.strings(payload.path("aka_vcts")).stream()
                        .filter(asked::contains)
                        .findFirst();
        return type.flatMap(name -> terms.definitions().find(Format.SD_JWT, name))
                .orElseThrow(() -> new Rejection(Reason.WRONG_TYPE));
    }

    private record VerifiedSdJwt(
            String type, JsonNode claims, Optional<StatusReference> status, List<URI> uncheckedCrls)
            implements VerifiedCredential {
        @Override
        public Format format() {
            return Format.SD_JWT;
        }

        @Override
        public String toString() {
            return "VerifiedSdJwt[" + type + "]";
        }
    }
}
