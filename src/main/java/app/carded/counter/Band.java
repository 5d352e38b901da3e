package app.carded.counter;

import app.carded.age.AgeProof;
import app.carded.age.Requirement;
import app.carded.issuance.Finding;
import app.carded.settings.PolicySettings.Confidence;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** One of the ranges of age that a cashier chooses from. Both ends are inclusive. */
public record Band(int youngest, OptionalInt oldest) {
    /** Ranges that break where the rule does: too young, inside the margin, and three that clear it. */
    public static List<Band> under(Requirement rule) {
        int clear = rule.leastEstimate();
        int decade = (clear + 14) / 10 * 10;
        int[] starts = IntStream.of(0, rule.leastThreshold(), clear, decade, decade + 20)
                .filter(age -> age <= AgeProof.OLDEST)
                .distinct()
                .toArray();
        return IntStream.range(0, starts.length)
                .mapToObj(i -> new Band(
                        starts[i], i + 1 < starts.length ? OptionalInt.of(starts[i + 1] - 1) : OptionalInt.empty()))
                .toList();
    }

    public Finding.Estimate with(Confidence confidence) {
        return new Finding.Estimate(youngest, oldest, confidence);
    }
}
