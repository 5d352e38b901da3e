package app.carded.trust;

/** What the cached status lists say of one credential. A suspended credential counts as revoked. */
public enum Status {
    VALID,
    REVOKED,
    UNKNOWN
}
