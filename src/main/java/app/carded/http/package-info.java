/** The two listeners: HTTPS for wallets, and the till API on loopback. Neither logs anything. */
@NullMarked
package app.carded.http;

import org.jspecify.annotations.NullMarked;
