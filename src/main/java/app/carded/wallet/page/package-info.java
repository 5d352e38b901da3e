/** The page for a phone's camera app: the browser's Digital Credentials API first, then a button for each wallet. */
@NullMarked
package app.carded.wallet.page;

import org.jspecify.annotations.NullMarked;
