/** Make-believe issuers and a wallet, for trying the real kiosk on a home that is thrown away afterwards. */
@NullMarked
package app.carded.practice;

import org.jspecify.annotations.NullMarked;
