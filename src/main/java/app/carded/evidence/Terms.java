package app.carded.evidence;

import app.carded.age.Requirement;
import app.carded.schema.ClaimRequest;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Definitions;
import app.carded.schema.Format;
import app.carded.settings.PolicySettings;
import app.carded.trust.TrustSnapshot;
import java.time.Instant;
import java.util.List;

/** Everything besides the evidence that a verdict depends on. */
public record Terms(
        Requirement requirement, PolicySettings policy, Definitions definitions, TrustSnapshot trust, Instant now) {

    /** The kinds of one format that may be asked for and can prove the rule. */
    public List<CredentialDefinition> asked(Format format) {
        return definitions.all().stream()
                .filter(definition -> definition.format() == format)
                .filter(definition -> !claimsFor(definition).isEmpty())
                .filter(definition -> !definition.wholeIdentity() || trust.hasIssuerFor(definition.type(), now))
                .toList();
    }

    /** The single claims that could each prove the rule and that the policy allows, least first. */
    public List<ClaimRequest> claimsFor(CredentialDefinition definition) {
        return definition.claimsFor(requirement, policy.birthDate());
    }
}
