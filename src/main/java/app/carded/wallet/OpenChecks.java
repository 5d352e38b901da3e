package app.carded.wallet;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import java.util.Optional;
import java.util.function.Function;

/** What a wallet profile may do to the open checks, which live a layer above it. */
public interface OpenChecks {
    /** The open check with this nonce, if it has a link for this profile. */
    Optional<Challenge> find(String profile, String nonce);

    /**
     * Closes the check with the verdict of {@code verification}, which runs for the first answer alone. Whatever it
     * throws is a FAIL. The reply is the same for pass and fail.
     */
    Reply answer(Challenge challenge, String profile, Function<Terms, Verdict> verification);

    /** Cancels the check because the wallet sent an error. */
    Reply decline(Challenge challenge, String profile);
}
