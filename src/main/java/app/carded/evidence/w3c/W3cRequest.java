package app.carded.evidence.w3c;

import app.carded.schema.CredentialDefinition;
import java.util.List;
import java.util.Optional;

/**
 * What one check asked a wallet for.
 *
 * @param kinds the credentials that may answer it
 */
public record W3cRequest(
        String clientId,
        String nonce,
        Optional<String> state,
        PresentationDefinition definition,
        List<CredentialDefinition> kinds) {}
