/** The shop as an issuer: its keys, the signed records of in-person checks, and the credentials that customers take away. */
@NullMarked
package app.carded.issuance;

import org.jspecify.annotations.NullMarked;
