/** A practice issuer and wallet for the EU credentials: mdocs and SD-JWT VCs. */
@NullMarked
package app.carded.practice.eu;

import org.jspecify.annotations.NullMarked;
