package app.carded.settings;

import app.carded.input.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * {@code [policy]}: which credentials and methods the shop accepts.
 *
 * @param birthDate whether a wallet may be asked for a date of birth, and pass by one
 * @param compareSession whether a credential's {@code session} must be the check's nonce
 * @param estimates whether an estimated age counts at all
 * @param methods the accepted ways of verifying or estimating, each as {@link #word} gives it; empty for any
 * @param leastLoa 1 to 3, or 0 for none
 * @param leastProbability in per cent, or 0 for none
 */
public record PolicySettings(
        boolean birthDate,
        UnknownStatus unknownStatus,
        boolean compareSession,
        boolean estimates,
        Set<String> methods,
        Confidence leastConfidence,
        int leastLoa,
        int leastProbability) {
    public static final PolicySettings DEFAULTS =
            new PolicySettings(true, UnknownStatus.ACCEPT, false, true, Set.of(), Confidence.BASIC, 0, 0);

    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]");

    /** What becomes of a credential whose status list or CRL is not in the cache. */
    public enum UnknownStatus {
        ACCEPT,
        REFUSE
    }

    /** The levels of ISO/IEC 27566, weakest first. */
    public enum Confidence {
        ASSERTED(0),
        BASIC(90),
        STANDARD(99),
        ENHANCED(99.9),
        STRICT(99.99);

        private final double probability;

        Confidence(double probability) {
            this.probability = probability;
        }

        /** The least probability of correctness, in per cent, that the level stands for. */
        public double probability() {
            return probability;
        }
    }

    static PolicySettings read(Table table) {
        Optional<List<String>> methods = table.strings("methods", PolicySettings::word);
        if (methods.filter(List::isEmpty).isPresent()) {
            throw table.wrong("methods", "is empty; name a method, or remove the key to accept any");
        }
        return new PolicySettings(
                table.flag("birth_date").orElse(DEFAULTS.birthDate),
                table.choice("unknown_status", UnknownStatus.class).orElse(DEFAULTS.unknownStatus),
                table.flag("compare_session").orElse(DEFAULTS.compareSession),
                table.flag("estimates").orElse(DEFAULTS.estimates),
                methods.map(Set::copyOf).orElse(DEFAULTS.methods),
                table.choice("least_confidence", Confidence.class).orElse(DEFAULTS.leastConfidence),
                table.integer("least_loa", 0, 3).orElse(DEFAULTS.leastLoa),
                table.integer("least_probability", 0, 100).orElse(DEFAULTS.leastProbability));
    }

    /** One spelling for {@code inPersonCheck}, "in person check" and {@code in_person_check}. */
    public static String word(String written) {
        return SEPARATORS.matcher(written).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
