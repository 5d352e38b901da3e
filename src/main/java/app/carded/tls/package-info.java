/** The kiosk's own certificates: the local CA, and the pair that the wallet listener shows. */
@NullMarked
package app.carded.tls;

import org.jspecify.annotations.NullMarked;
