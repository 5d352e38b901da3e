/** The cashier's screens: signing in, the in-person check with its camera and scanners, and the offer of a credential. */
@NullMarked
package app.carded.ui.counter;

import org.jspecify.annotations.NullMarked;
