package app.carded.evidence;

import static app.carded.evidence.Rejection.require;

import app.carded.age.Requirement;
import app.carded.schema.CredentialDefinition;
import app.carded.settings.PolicySettings.UnknownStatus;
import app.carded.trust.StatusReference;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** The last steps of every verification, whatever the format: status, policy, statement, bound and rule. */
public final class Judge {
    private Judge() {}

    public static Verdict verdict(VerifiedCredential credential, Terms terms, String nonce) {
        List<URI> unchecked = new ArrayList<>(credential.uncheckedCrls());
        Verdict verdict = Verdict.reachedBy(() -> {
            CredentialDefinition definition = terms.definitions()
                    .find(credential.format(), credential.type())
                    .orElseThrow(() -> new Rejection(Reason.WRONG_TYPE));
            credential.status().flatMap(status -> uncheckedList(status, terms)).ifPresent(unchecked::add);
            require(
                    unchecked.isEmpty() || terms.policy().unknownStatus() == UnknownStatus.ACCEPT,
                    Reason.STATUS_UNKNOWN);

            JsonNode claims = credential.claims();
            require(definition.isFilledBy(claims), Reason.REQUIRED_FIELD_MISSING);
            require(Statements.isInDate(definition, claims, terms.requirement().today()), Reason.CREDENTIAL_EXPIRED);
            Assurance assurance = new Assurance(definition, claims);
            assurance.requireAcceptedBy(terms.policy(), nonce);
            List<AgeStatement> statements = Statements.read(definition, claims, terms.requirement());
            return Verdict.of(weigh(statements, assurance.isEstimate(), terms));
        });
        return new Verdict(verdict.reason(), List.copyOf(unchecked));
    }

    private static Optional<URI> uncheckedList(StatusReference reference, Terms terms) {
        return switch (terms.trust().status(reference, terms.now())) {
            case VALID -> Optional.empty();
            case UNKNOWN -> Optional.of(reference.list());
            case REVOKED -> throw new Rejection(Reason.REVOKED);
        };
    }

    private static Reason weigh(List<AgeStatement> disclosed, boolean estimated, Terms terms) {
        Requirement rule = terms.requirement();
        List<AgeStatement> allowed = disclosed.stream()
                .filter(statement -> terms.policy().birthDate() || !statement.isBirthDate())
                .toList();
        if (allowed.stream().anyMatch(statement -> rule.isMetBy(statement.proof(estimated, rule.today())))) {
            return Reason.OK;
        }
        if (allowed.size() < disclosed.size()) {
            return Reason.BIRTH_DATE_FORBIDDEN;
        }
        if (allowed.stream().anyMatch(statement -> rule.isMetBy(statement.proof(false, rule.today())))) {
            return Reason.ESTIMATE_WITHIN_MARGIN;
        }
        return allowed.stream().anyMatch(statement -> statement.earliest().isAfter(rule.latestBirthDate()))
                ? Reason.UNDER_AGE
                : Reason.AGE_NOT_PROVEN;
    }
}
