/** Refreshes the trust cache from the network, on request and in the background, and never during a check. */
@NullMarked
package app.carded.sync;

import org.jspecify.annotations.NullMarked;
