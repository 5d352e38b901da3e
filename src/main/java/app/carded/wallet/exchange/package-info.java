/** The two profiles that ask through Presentation Exchange: the Spanish protocol, and any W3C credential. */
@NullMarked
package app.carded.wallet.exchange;

import org.jspecify.annotations.NullMarked;
