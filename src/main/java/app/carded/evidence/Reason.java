package app.carded.evidence;

import java.util.Locale;

/** Why a check ended as it did. The journal gets the code; the screen and the till never do. */
public enum Reason {
    OK,

    // The answer does not belong to this check, or to the credential's holder.
    MALFORMED,
    NONCE_MISMATCH,
    EVIDENCE_EXPIRED,
    WRONG_AUDIENCE,
    NOT_ENCRYPTED,
    ALGORITHM_REFUSED,
    HOLDER_SIGNATURE,
    HOLDER_UNBOUND,
    SUBMISSION_MISMATCH,
    SESSION_MISMATCH,

    // The credential is not good.
    CREDENTIAL_EXPIRED,
    CREDENTIAL_NOT_YET_VALID,
    WRONG_TYPE,
    DIGEST_MISMATCH,
    DISCLOSURE_INVALID,
    REVOKED,
    STATUS_UNKNOWN,

    // Its issuer is not.
    ISSUER_SIGNATURE,
    ISSUER_UNTRUSTED,
    ISSUER_NOT_AUTHORISED,
    ISSUER_CERTIFICATE,
    LIST_STALE,

    // What it says is not enough.
    REQUIRED_FIELD_MISSING,
    STATEMENT_MALFORMED,
    STATEMENT_IMPOSSIBLE,
    METHOD_REFUSED,
    CONFIDENCE_TOO_LOW,
    BIRTH_DATE_FORBIDDEN,
    ESTIMATE_WITHIN_MARGIN,
    AGE_NOT_PROVEN,
    UNDER_AGE,

    // Documents, and the cashier's own refusals.
    DOCUMENT_EXPIRED,
    CODE_EXPIRED,
    CODE_REPLAYED,
    DOCUMENT_NOT_CONFIRMED,
    NO_PROOF,
    DOUBTFUL_DOCUMENT,
    INTOXICATED,
    PROXY_PURCHASE,
    OTHER_REFUSAL,

    // No verdict was reached.
    OUTSIDE_HOURS,
    TIMED_OUT,
    CANCELLED,
    WALLET_DECLINED,
    KIOSK_STOPPED;

    /** As the journal and the commands spell it, such as {@code under-age}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
