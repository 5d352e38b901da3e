package app.carded.wallet.openid;

import app.carded.evidence.Judge;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.VerifiedCredential;
import java.util.Comparator;
import java.util.List;

/** One verdict for an answer that holds several credentials, each of which is genuine and bound to the check. */
public final class Verdicts {
    private Verdicts() {}

    /**
     * One credential must prove the rule. Another may prove too little, but one that is revoked, or says that the
     * holder is under age, fails the whole answer.
     */
    public static Verdict on(List<VerifiedCredential> credentials, Terms terms, String nonce) {
        List<Verdict> verdicts = credentials.stream()
                .map(credential -> Judge.verdict(credential, terms, nonce))
                .toList();
        Reason reason = verdicts.stream()
                .map(Verdict::reason)
                .max(Comparator.comparingInt(Verdicts::weight))
                .orElse(Reason.REQUIRED_FIELD_MISSING);
        return new Verdict(
                reason,
                verdicts.stream()
                        .flatMap(verdict -> verdict.uncheckedStatus().stream())
                        .distinct()
                        .toList());
    }

    private static int weight(Reason reason) {
        return switch (reason) {
            case AGE_NOT_PROVEN -> 0;
            case OK -> 1;
            default -> 2;
        };
    }
}
