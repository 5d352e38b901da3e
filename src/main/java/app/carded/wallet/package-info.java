/** How the kiosk speaks to wallets: a profile makes the link and the request, and unwraps the answer. */
@NullMarked
package app.carded.wallet;

import org.jspecify.annotations.NullMarked;
