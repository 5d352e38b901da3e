/** Keys, signatures, DIDs and certificates. All of the mathematics is Conscrypt's, Bouncy Castle's and nimbus's. */
@NullMarked
package app.carded.crypto;

import org.jspecify.annotations.NullMarked;
