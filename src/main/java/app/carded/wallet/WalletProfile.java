package app.carded.wallet;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Form;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** One way of asking a wallet. Its routes on the wallet listener start with its key. */
public interface WalletProfile {
    /** Its name in the till API's {@code links} and in the settings. */
    String key();

    /** Empty where nothing that this profile carries can prove the check's rule. */
    Optional<String> link(Challenge challenge);

    /** Whether any issuer is trusted for what it would ask. If none is, a customer could only fail. */
    boolean canPass(Challenge challenge);

    /** Empty where the call is for none of its routes. */
    Optional<Reply> serve(Call call, OpenChecks checks);

    /** Judges a saved answer against a saved request. Empty where the request is not this profile's. Refuses what cannot be read. */
    Optional<Verdict> judgeSaved(Form answer, JsonNode request, Terms terms);
}
