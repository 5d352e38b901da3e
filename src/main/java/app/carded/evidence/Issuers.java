package app.carded.evidence;

import app.carded.crypto.VerifyingKey;
import app.carded.trust.Issuer;
import java.util.List;

/** Turns an issuer's standing into keys or a reason. */
public final class Issuers {
    private Issuers() {}

    /** The keys of a trusted issuer. Any other standing ends the verification. */
    public static List<VerifyingKey> keysOf(Issuer issuer) {
        return switch (issuer.standing()) {
            case TRUSTED -> issuer.keys();
            case UNLISTED -> throw new Rejection(Reason.ISSUER_UNTRUSTED);
            case NOT_AUTHORISED -> throw new Rejection(Reason.ISSUER_NOT_AUTHORISED);
            case STALE -> throw new Rejection(Reason.LIST_STALE);
            case BAD_CERTIFICATE -> throw new Rejection(Reason.ISSUER_CERTIFICATE);
            case REVOKED -> throw new Rejection(Reason.REVOKED);
        };
    }
}
