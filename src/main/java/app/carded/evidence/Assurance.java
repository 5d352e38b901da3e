package app.carded.evidence;

import static app.carded.evidence.Rejection.require;

import app.carded.schema.CredentialDefinition;
import app.carded.schema.Element;
import app.carded.settings.PolicySettings;
import app.carded.settings.PolicySettings.Confidence;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** What a credential says about how its issuer came to know the age. A policy binds only the kinds that can say it. */
final class Assurance {
    private static final Map<String, Integer> LOA =
            Map.of("loa1", 1, "low", 1, "loa2", 2, "substantial", 2, "loa3", 3, "high", 3);

    private final CredentialDefinition definition;
    private final JsonNode credential;

    Assurance(CredentialDefinition definition, JsonNode credential) {
        this.definition = definition;
        this.credential = credential;
    }

    boolean isEstimate() {
        if (!canState(Element.PROOF_METHOD)) {
            return false;
        }
        return switch (word(Element.PROOF_METHOD).orElse("")) {
            case "ageverification" -> false;
            case "ageestimation" -> true;
            // Nothing says whether the margin applies to it.
            default -> throw new Rejection(Reason.METHOD_REFUSED);
        };
    }

    void requireAcceptedBy(PolicySettings policy, String nonce) {
        require(policy.estimates() || !isEstimate(), Reason.METHOD_REFUSED);
        require(hasAcceptedMethod(policy.methods()), Reason.METHOD_REFUSED);
        require(isConfidentEnough(policy.leastConfidence()), Reason.CONFIDENCE_TOO_LOW);
        require(isProbableEnough(policy), Reason.CONFIDENCE_TOO_LOW);
        require(reachesLoa(policy.leastLoa()), Reason.CONFIDENCE_TOO_LOW);
        require(!policy.compareSession() || belongsTo(nonce), Reason.SESSION_MISMATCH);
    }

    private boolean hasAcceptedMethod(Set<String> accepted) {
        Optional<String> method = word(Element.VERIFICATION_METHOD);
        return accepted.isEmpty()
                || !canState(Element.VERIFICATION_METHOD)
                || method.filter(accepted::contains).isPresent();
    }

    /** A credential that states no level counts as basic. */
    private boolean isConfidentEnough(Confidence least) {
        return !canState(Element.CONFIDENCE) || level().orElse(Confidence.BASIC).compareTo(least) >= 0;
    }

    private boolean isProbableEnough(PolicySettings policy) {
        int least = policy.leastProbability();
        Optional<JsonNode> stated = value(Element.PROBABILITY);
        if (stated.isEmpty()) {
            return !isEstimate() || level().map(Confidence::probability).orElse(0.0) >= least;
        }
        require(stated.get().isNumber(), Reason.STATEMENT_MALFORMED);
        double probability = stated.get().doubleValue();
        require(0 <= probability && probability <= 100, Reason.STATEMENT_IMPOSSIBLE);
        // An estimate that states no level has the one that its probability stands for.
        return probability >= least
                && (!isEstimate()
                        || level().isPresent()
                        || probability >= policy.leastConfidence().probability());
    }

    private boolean reachesLoa(int least) {
        return least == 0
                || !canState(Element.LOA)
                || word(Element.LOA).map(LOA::get).orElse(0) >= least;
    }

    private boolean belongsTo(String nonce) {
        return value(Element.SESSION)
                .map(session -> session.isString() && session.stringValue().equals(nonce))
                .orElse(true);
    }

    /** A level of the issuer's own invention vouches for nothing. */
    private Optional<Confidence> level() {
        return word(Element.CONFIDENCE)
                .map(word -> Arrays.stream(Confidence.values())
                        .filter(level -> level.name().equalsIgnoreCase(word))
                        .findFirst()
                        .orElse(Confidence.ASSERTED));
    }

    /** A value of an enumeration: text, or {@code {value, enumDefinition}} where the issuer has its own. */
    private Optional<String> word(Element element) {
        return value(element).map(value -> {
            JsonNode text = value.path("enumDefinition").isString() ? value.path("value") : value;
            require(text.isString(), Reason.STATEMENT_MALFORMED);
            return PolicySettings.word(text.stringValue());
        });
    }

    private boolean canState(Element element) {
        return definition.claim(element).isPresent();
    }

    private Optional<JsonNode> value(Element element) {
        return definition.claim(element).flatMap(claim -> claim.in(credential));
    }
}
