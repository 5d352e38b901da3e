/** The page with which a manager learns whether a phone reaches and trusts the kiosk. */
@NullMarked
package app.carded.wallet.probe;

import org.jspecify.annotations.NullMarked;
