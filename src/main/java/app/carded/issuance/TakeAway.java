package app.carded.issuance;

import java.time.Instant;

/**
 * The credentials that one customer took away, as the manager sees them.
 *
 * @param check the id of the in-person check that they rest on
 */
public record TakeAway(String check, String staff, Instant issued, Instant expires, int credentials, boolean revoked) {}
