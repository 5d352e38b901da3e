package app.carded.bench;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.function.Function;

/**
 * One adult's answer to one check, by a holder key of its own.
 *
 * @param verification everything from the wallet's bytes to the verdict
 * @param signatures those that the verification has to check
 */
record Sample(Function<Terms, Verdict> verification, List<BareSignature> signatures) {

    /** A benchmark of a verification that fails early would be a benchmark of nothing. */
    Verdict verify(Terms terms) {
        Verdict verdict = verification.apply(terms);
        if (!verdict.passed()) {
            throw new IllegalStateException(verdict.line());
        }
        return verdict;
    }

    void checkSignatures() throws GeneralSecurityException {
        for (BareSignature signature : signatures) {
            if (!signature.verifies()) {
                throw new IllegalStateException("A bare signature is wrong.");
            }
        }
    }
}
