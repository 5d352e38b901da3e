package app.carded.schema;

import java.util.Arrays;
import java.util.Optional;

/** The elements that bear on a verdict. A credential's other elements are never read. */
public enum Element {
    AGE_OVER,
    AGE_STATEMENT,
    BIRTHDATE,
    PROOF_METHOD,
    VERIFICATION_METHOD,
    CONFIDENCE,
    PROBABILITY,
    LOA,
    SESSION;

    static Optional<Element> named(String name) {
        return Arrays.stream(values())
                .filter(element -> element.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public boolean statesAge() {
        return this == AGE_OVER || this == AGE_STATEMENT || this == BIRTHDATE;
    }
}
