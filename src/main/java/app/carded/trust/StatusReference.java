package app.carded.trust;

import java.net.URI;

/** A credential's place in a Token Status List. Only a list that its own issuer stands behind may speak for it. */
public record StatusReference(URI list, long index, Issuer issuer) {}
