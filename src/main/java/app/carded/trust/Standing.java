package app.carded.trust;

/** How an issuer stands for one credential type at one moment. */
public enum Standing {
    TRUSTED,
    /** On no list, blocked, or without the key that the credential names. */
    UNLISTED,
    /** Trusted, but for other types. */
    NOT_AUTHORISED,
    /** Its list or its DID document is past its date. */
    STALE,
    BAD_CERTIFICATE,
    REVOKED
}
