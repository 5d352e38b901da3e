package app.carded.trust;

import app.carded.crypto.CoseSign1;
import app.carded.crypto.VerifyingKey;
import java.util.List;
import java.util.function.Predicate;

/** A signature that has not been checked yet, with the certificates that came beside it. */
record Seal(List<byte[]> chain, Predicate<VerifyingKey> madeBy) {

    static Seal of(CoseSign1 signed) {
        return new Seal(signed.x5chain(), signed::isSignedBy);
    }
}
