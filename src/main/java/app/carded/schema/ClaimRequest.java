package app.carded.schema;

import java.util.List;

/**
 * One claim that a wallet may be asked for.
 *
 * @param path names from the credential's root, so namespace and element in an mdoc; empty where holding the credential
 *     is itself the proof
 * @param birthDate whether it discloses the date of birth
 */
public record ClaimRequest(List<String> path, boolean birthDate) {}
