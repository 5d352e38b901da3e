package app.carded.schema;

import app.carded.age.Requirement;
import app.carded.crypto.Algorithm;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/**
 * One type of credential, as a file in {@code kiosk-config/credentials} describes it.
 *
 * @param algorithms those that its issuer may sign with
 * @param wholeIdentity whether showing it discloses more than an age, so that it is asked for only where an issuer is
 *     trusted for it
 * @param impliedAge the age that anyone who holds it has reached
 * @param required the paths that it must fill
 * @param claims those about the holder alone
 */
public record CredentialDefinition(
        String type,
        Format format,
        Set<Algorithm> algorithms,
        boolean wholeIdentity,
        Optional<Integer> impliedAge,
        List<List<String>> required,
        List<Claim> claims) {

    /** The single claims that could each prove the rule, those that disclose least first. */
    public List<ClaimRequest> claimsFor(Requirement requirement, boolean birthDateAllowed) {
        int years = requirement.leastThreshold();
        if (impliedAge.filter(age -> age >= years).isPresent()) {
            return List.of(new ClaimRequest(List.of(), false));
        }
        return claims.stream()
                .flatMap(claim -> claim.requests(years))
                .filter(request -> birthDateAllowed || !request.birthDate())
                .sorted(Comparator.comparing(ClaimRequest::birthDate))
                .toList();
    }

    public Optional<Claim> claim(Element element) {
        for (Claim claim : claims) {
            if (claim.element() == element) {
                return Optional.of(claim);
            }
        }
        return Optional.empty();
    }

    /** Whether a credential fills every required field. Empty text and an empty list fill none. */
    public boolean isFilledBy(JsonNode credential) {
        return required.stream()
                .allMatch(path -> Claim.at(credential, path)
                        .filter(value -> value.isString()
                                ? !value.stringValue().isBlank()
                                : value.isValueNode() || !value.isEmpty())
                        .isPresent());
    }
}
