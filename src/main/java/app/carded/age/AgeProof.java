package app.carded.age;

import java.time.LocalDate;

/** What a credential, a document or a cashier says about somebody's age. */
public sealed interface AgeProof {
    /** No statement may name a greater age. */
    int OLDEST = 130;

    /** Verified to be this many years old, or older. */
    record AtLeast(int years) implements AgeProof {}

    /** Judged by looks or voice to be this many years old, or older. */
    record Estimated(int years) implements AgeProof {}

    /** Born on this calendar date or before it: a full date, or the last day of a month or a year. */
    record BornBy(LocalDate date) implements AgeProof {
        @Override
        public String toString() {
            return "BornBy[withheld]";
        }
    }

    /** "Under N", a range with no minimum, or nothing at all. */
    record Unbounded() implements AgeProof {}
}
