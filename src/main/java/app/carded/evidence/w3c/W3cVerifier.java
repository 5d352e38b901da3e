package app.carded.evidence.w3c;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.Dids;
import app.carded.crypto.Jws;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.Issuers;
import app.carded.evidence.Judge;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.StatusClaim;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.VerifiedCredential;
import app.carded.input.Json;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Format;
import app.carded.trust.Issuer;
import app.carded.trust.Standing;
import app.carded.trust.StatusReference;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * Section 5 of the Spanish age verification protocol, a method for each of its seven steps. Every W3C credential goes
 * through the same seven, in either form of answer.
 */
public final class W3cVerifier {
    private static final Duration SKEW = Duration.ofSeconds(60);

    private final Answer answer;
    private final W3cRequest request;
    private final Terms terms;
    private final Jws presentation;
    private final List<Jws> holdersTokens;
    private final Credential credential;

    private record Verified(
            Format format, String type, JsonNode claims, Optional<StatusReference> status, List<URI> uncheckedCrls)
            implements VerifiedCredential {}

    private W3cVerifier(Answer answer, W3cRequest request, Terms terms) {
        this.answer = answer;
        this.request = request;
        this.terms = terms;
        this.presentation = answer.presentation();
        this.holdersTokens = answer.isWrapped() ? List.of(answer.outermost(), presentation) : List.of(presentation);
        // One credential was asked for. A second could only be a decoy, or more than the shop should learn.
        this.credential = Envelope.only(presentationBody().path("verifiableCredential"))
                .flatMap(Envelope::credential)
                .map(Credential::new)
                .orElseThrow(() -> new Rejection(Reason.SUBMISSION_MISMATCH));
    }

    public static Verdict verdict(Answer answer, W3cRequest request, Terms terms) {
        return Verdict.reachedBy(
                () -> Judge.verdict(new W3cVerifier(answer, request, terms).verify(), terms, request.nonce()));
    }

    private VerifiedCredential verify() {
        nonceIsThisChecks();
        tokensAreFreshAndForThisShop();
        holderSignedThem();
        submissionMeetsTheDefinition();
        credentialIsInDate();
        List<CredentialDefinition> kinds = typeWasAskedFor();
        return issuerIsListedAndSignedIt(kinds);
    }

    /** Step 1. That the nonce works only once is up to the open check, which takes one answer. */
    private void nonceIsThisChecks() {
        require(answer.nonce().isPresent(), Reason.NONCE_MISMATCH);
        for (Jws token : holdersTokens) {
            require(
                    !token.claims().has("nonce")
                            || Json.string(token.claims(), "nonce").equals(Optional.of(request.nonce())),
                    Reason.NONCE_MISMATCH);
        }
        require(
                answer.state().isEmpty()
                        || request.state().isEmpty()
                        || answer.state().equals(request.state()),
                Reason.NONCE_MISMATCH);
    }

    /** Step 2. The outermost token must name its audience, and the Spanish evidence its expiry; the rest may. */
    private void tokensAreFreshAndForThisShop() {
        JsonNode outermost = answer.outermost().claims();
        require(!answer.isWrapped() || outermost.path("exp").isNumber(), Reason.EVIDENCE_EXPIRED);
        require(outermost.has("aud"), Reason.WRONG_AUDIENCE);
        for (Jws token : holdersTokens) {
            JsonNode claims = token.claims();
            require(
                    Times.stated(claims.path("exp")).stream()
                            .allMatch(terms.now().minus(SKEW)::isBefore),
                    Reason.EVIDENCE_EXPIRED);
            require(haveCome(Times.stated(claims.path("nbf"))), Reason.EVIDENCE_EXPIRED);
            require(
                    !claims.has("aud") || Json.strings(claims.path("aud")).contains(request.clientId()),
                    Reason.WRONG_AUDIENCE);
        }
    }

    /** Step 3. The key is the one that the issuer wrote into the credential, never one that a header offers. */
    private void holderSignedThem() {
        String subject = credential.subject();
        require(Dids.spellsItsKey(subject), Reason.HOLDER_UNBOUND);
        VerifyingKey key = Dids.keyOf(subject);
        for (Jws token : holdersTokens) {
            require(token.algorithm().isPresent(), Reason.ALGORITHM_REFUSED);
            require(token.isSignedBy(key), Reason.HOLDER_SIGNATURE);
        }
        JsonNode holder = presentationBody().path("holder");
        Json.strings(holder.isObject() ? holder.path("id") : holder)
                .forEach(did -> require(did.equals(subject) || Dids.keyOf(did).equals(key), Reason.HOLDER_UNBOUND));
    }

    /** Step 4. */
    private void submissionMeetsTheDefinition() {
        PresentationDefinition definition = request.definition();
        for (Jws token : holdersTokens) {
            require(definition.formats().allowPresentation(token), Reason.ALGORITHM_REFUSED);
        }
        require(
                Json.strings(presentationBody().path("type")).contains("VerifiablePresentation"),
                Reason.SUBMISSION_MISMATCH);
        definition.evaluate(new Submission(answer.submission(), presentation.claims(), credential));
    }

    /** Step 5. */
    private void credentialIsInDate() {
        require(credential.ends().stream().allMatch(terms.now()::isBefore), Reason.CREDENTIAL_EXPIRED);
        require(haveCome(credential.starts()), Reason.CREDENTIAL_NOT_YET_VALID);
    }

    /** Step 6. The Spanish profile asks for type K alone. */
    private List<CredentialDefinition> typeWasAskedFor() {
        List<String> types = credential.types();
        List<CredentialDefinition> kinds = request.kinds().stream()
                .filter(kind -> types.contains(kind.type()))
                .toList();
        require(types.contains("VerifiableCredential") && !kinds.isEmpty(), Reason.WRONG_TYPE);
        return kinds;
    }

    /** Step 7. A credential of several types counts as the first that its issuer may issue. */
    private VerifiedCredential issuerIsListedAndSignedIt(List<CredentialDefinition> kinds) {
        Jws jws = credential.jws();
        String kid = Json.string(jws.header(), "kid").orElse(null);
        Iterator<CredentialDefinition> candidates = kinds.iterator();
        CredentialDefinition kind;
        Issuer issuer;
        do {
            kind = candidates.next();
            issuer = terms.trust().byDid(credential.issuer(), kid, kind.type(), terms.now());
        } while (issuer.standing() != Standing.TRUSTED && candidates.hasNext());

        List<VerifyingKey> keys = Issuers.keysOf(issuer);
        require(jws.algorithm().filter(kind.algorithms()::contains).isPresent(), Reason.ALGORITHM_REFUSED);
        require(keys.stream().anyMatch(jws::isSignedBy), Reason.ISSUER_SIGNATURE);
        StatusClaim status = credential.status(issuer);
        return new Verified(Format.W3C, kind.type(), credential.claims(), status.reference(), status.unchecked());
    }

    private boolean haveCome(List<Instant> starts) {
        return starts.stream().noneMatch(terms.now().plus(SKEW)::isBefore);
    }

    private JsonNode presentationBody() {
        JsonNode claims = presentation.claims();
        return claims.has("vp") ? claims.path("vp") : claims;
    }
}
