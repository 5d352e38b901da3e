package app.carded.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The elements that bear on a verdict. A credential's other elements are never read. */
public enum Element {
    AGE_OVER,
    AGE_STATEMENT,
    BIRTHDATE,
    EXPIRES,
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

    boolean statesAge() {
        return this == AGE_OVER || this == AGE_STATEMENT || this == BIRTHDATE;
    }

    /** The encodings that it can be read from, besides plain JSON. Any other would turn it into something else. */
    List<String> encodings() {
        return switch (this) {
            case BIRTHDATE, EXPIRES -> List.of(ComputedEncodings.SINCE_1870, ComputedEncodings.UTF8);
            case AGE_OVER -> List.of("bool");
            default -> List.of();
        };
    }
}
