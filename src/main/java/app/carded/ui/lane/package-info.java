/** The cashier's way through a check: the goods, the QR and the verdict. */
@NullMarked
package app.carded.ui.lane;

import org.jspecify.annotations.NullMarked;
