package app.carded.evidence.document;

import app.carded.age.AgeProof;
import java.time.LocalDate;

/**
 * What an unsigned document says.
 *
 * @param lastDay the last day on which it is good
 */
record Card(DocumentKind kind, AgeProof proof, LocalDate lastDay) {
    @Override
    public String toString() {
        return kind.toString();
    }
}
