package app.carded.counter;

import app.carded.age.AgeProof;
import app.carded.age.Requirement;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.issuance.Finding;
import app.carded.settings.PolicySettings;
import java.util.Optional;

/**
 * What an in-person check comes to.
 *
 * @param finding what its credential says; empty where nothing was learnt about the age
 */
record Judgement(Verdict verdict, Optional<Finding> finding) {
    static Judgement refusal(Reason reason) {
        return new Judgement(Verdict.of(reason), Optional.empty());
    }

    static Judgement ofEstimate(Finding.Estimate estimate, Terms terms) {
        return new Judgement(Verdict.of(weigh(estimate, terms.requirement(), terms.policy())), Optional.of(estimate));
    }

    static Judgement ofDocument(Verdict verdict, Requirement rule) {
        if (verdict.passed()) {
            return new Judgement(verdict, Optional.of(new Finding.Document(ageOfYoungest(rule), true)));
        }
        return new Judgement(
                verdict,
                verdict.reason() == Reason.UNDER_AGE
                        ? Optional.of(new Finding.Document(rule.leastThreshold(), false))
                        : Optional.empty());
    }

    private static Reason weigh(Finding.Estimate estimate, Requirement rule, PolicySettings policy) {
        if (estimate.oldest().orElse(AgeProof.OLDEST) < ageOfYoungest(rule)) {
            return Reason.UNDER_AGE;
        }
        if (!policy.estimates()) {
            return Reason.METHOD_REFUSED;
        }
        if (estimate.confidence().compareTo(policy.leastConfidence()) < 0
                || estimate.confidence().probability() < policy.leastProbability()) {
            return Reason.CONFIDENCE_TOO_LOW;
        }
        return rule.isMetBy(new AgeProof.Estimated(estimate.youngest())) ? Reason.OK : Reason.ESTIMATE_WITHIN_MARGIN;
    }

    /**
     * The age of the youngest customer who may buy. Under a rule by date of birth that is less than the threshold that
     * proves the rule: somebody born in December 2008 may buy tobacco in England in June 2027, and is not yet 19.
     */
    private static int ageOfYoungest(Requirement rule) {
        int years = rule.leastThreshold();
        return rule.leapDay().latestBirthDate(years, rule.today()).isBefore(rule.latestBirthDate()) ? years - 1 : years;
    }
}
